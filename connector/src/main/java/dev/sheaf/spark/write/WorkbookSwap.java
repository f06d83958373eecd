package dev.sheaf.spark.write;

import dev.sheaf.hadoop.CommitLock;
import dev.sheaf.hadoop.Staging;
import dev.sheaf.hadoop.Store;
import dev.sheaf.hadoop.Swap;
import dev.sheaf.workbook.Warnings;
import java.io.IOException;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Puts a new version of one workbook in its place. The draft is made with no lock held, and is made
 * again if the workbook that it builds on has changed meanwhile.
 */
final class WorkbookSwap {
  /** How often an append starts again because another has landed first. */
  private static final int ATTEMPTS = 5;

  private final FilePlan plan;
  private final Existing existing;
  private final Path file;
  private final Staging staging;

  /** Writes the new version. */
  interface Draft {
    void write(Path draft, @Nullable Path base) throws IOException;
  }

  WorkbookSwap(FilePlan plan, Existing existing) {
    this.plan = plan;
    this.existing = existing;
    // A change is meant for the workbook that a link leads to, while an overwrite takes the name.
    file =
        existing == Existing.KEEP
            ? Store.ask(
                plan.target(),
                plan.storage().configuration(),
                store -> store.followLink(plan.target()))
            : plan.target();
    staging = Staging.in(file.getParent());
  }

  /** Lies beside the workbook, and is the caller's to remove. */
  Staging staging() {
    return staging;
  }

  void run(Store store, Draft version, Warnings warnings) throws IOException {
    Path draft = staging.file("workbook");
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Optional<FileStatus> before = store.status(file);
      try {
        version.write(draft, base(before));
      } catch (IOException | RuntimeException e) {
        if (isStale(before, store.status(file))) {
          continue;
        }
        throw e;
      }
      if (replace(store, draft, before, warnings)) {
        return;
      }
    }
    throw plan.place()
        .failure(
            "other writes kept changing the workbook, so nothing was added. Run the appends one"
                + " after another.");
  }

  private @Nullable Path base(Optional<FileStatus> target) {
    if (existing != Existing.KEEP || target.isEmpty()) {
      return null;
    }
    if (target.get().isDirectory()) {
      throw plan.noWorkbook();
    }
    return file;
  }

  private boolean isStale(Optional<FileStatus> before, Optional<FileStatus> now) {

    return existing == Existing.KEEP && !before.map(Store::version).equals(now.map(Store::version));
  }

  /** False if the workbook that the draft builds on has changed. */
  @SuppressWarnings("try") // The lock is only held.
  private boolean replace(Store store, Path draft, Optional<FileStatus> before, Warnings warnings)
      throws IOException {
    try (CommitLock lock = CommitLock.onWorkbook(store, file, warnings)) {
      Optional<FileStatus> now = store.status(file);
      if (isStale(before, now)) {
        return false;
      }
      Swap swap = new Swap(store, staging.backup(), warnings);
      if (now.isPresent()) {
        if (existing == Existing.REFUSE) {
          throw plan.appeared();
        }
        store.copyPermissions(now.get(), draft);
        swap.remove(file, file.getParent());
      }
      swap.add(draft, file);
      swap.run();
      return true;
    }
  }
}
