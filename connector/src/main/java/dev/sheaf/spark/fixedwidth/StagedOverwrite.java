package dev.sheaf.spark.fixedwidth;

import dev.sheaf.hadoop.CommitLock;
import dev.sheaf.hadoop.Staging;
import dev.sheaf.hadoop.Store;
import dev.sheaf.hadoop.Swap;
import dev.sheaf.spark.support.Log;
import dev.sheaf.spark.support.Storage;
import dev.sheaf.workbook.Warnings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** Replaces what is at a path by a folder that is first written whole under a hidden name. */
final class StagedOverwrite {
  private final Path target;
  private final Storage storage;
  private final Warnings warnings = new Warnings();

  StagedOverwrite(Path path, Storage storage) {
    this.storage = storage;
    target = Store.ask(path, storage.configuration(), store -> store.qualify(path));
  }

  Path target() {
    return target;
  }

  /** {@code writer} makes the folder that it is given. */
  void run(Consumer<Path> writer) {
    try {
      Store store = Store.of(target, storage.configuration());
      Optional<FileStatus> old = store.status(target);
      if (old.isEmpty()) {
        writer.accept(target);
      } else {
        replace(store, old.get().isDirectory(), writer);
        storage.refreshCaches(target);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          target + ": the write could not be committed: " + e.getMessage(), e);
    } finally {
      Log.warn(warnings.drain());
    }
  }

  @SuppressWarnings("try") // The lock is only held.
  private void replace(Store store, boolean isFolder, Consumer<Path> writer) throws IOException {
    // A folder's parent may be closed to the writer.
    Path home = isFolder ? target : target.getParent();
    Staging staging = Staging.in(home);
    try {
      writer.accept(staging.folder());
      try (CommitLock lock = CommitLock.onFolder(store, home, warnings)) {
        Swap swap = new Swap(store, staging.backup(), warnings);
        if (isFolder) {
          exchangeChildren(store, staging.folder(), swap);
        } else {
          swap.remove(target, home);
          swap.add(staging.folder(), target);
        }
        swap.run();
      }
    } finally {
      store.discard(staging.folder(), warnings);
    }
  }

  private void exchangeChildren(Store store, Path staging, Swap swap) throws IOException {
    Staging.dataIn(store, target, true, warnings).forEach(old -> swap.remove(old, target));
    store.children(staging).stream()
        .sorted(Comparator.comparing(staged -> staged.getName().equals(Staging.SUCCESS)))
        .forEach(staged -> swap.add(staged, new Path(target + "/" + staged.getName())));
  }
}
