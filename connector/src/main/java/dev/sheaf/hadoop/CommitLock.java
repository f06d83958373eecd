package dev.sheaf.hadoop;

import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.Warnings;
import java.io.IOException;
import java.time.Duration;
import org.apache.hadoop.fs.Path;

/**
 * A file beside a workbook that says that a commit is replacing it. It is held for a few renames
 * only.
 */
public final class CommitLock implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(15);
  private static final long POLL_MILLIS = 50;

  private final Store store;
  private final Path file;
  private final Warnings warnings;

  private CommitLock(Store store, Path file, Warnings warnings) {
    this.store = store;
    this.file = file;
    this.warnings = warnings;
  }

  public static CommitLock take(Store store, Path workbook, Warnings warnings) throws IOException {
    Path file = new Path(workbook.getParent(), ".sheaf-lock-" + shortName(workbook));
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!create(store, file)) {
      if (System.nanoTime() - deadline > 0) {
        throw new SheafException(
            workbook
                + ": another write holds the lock "
                + file
                + ". If none is running, one was killed while it committed: restore the workbook"
                + " from a .sheaf-backup folder beside it if it is missing, then delete the lock.");
      }
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IOException("interrupted while waiting for " + file, e);
      }
    }
    return new CommitLock(store, file, warnings);
  }

  /** The lock's name must fit in 255 bytes. Workbooks that share a lock only take turns. */
  private static String shortName(Path workbook) {
    int[] start = workbook.getName().replace(':', '_').codePoints().limit(60).toArray();
    return new String(start, 0, start.length);
  }

  private static boolean create(Store store, Path file) throws IOException {
    try {
      return store.createIfAbsent(file);
    } catch (IOException | RuntimeException e) {
      // The file may have been made all the same, or be another write's, so it must stay.
      throw new IOException(
          "cannot take the lock "
              + file
              + " ("
              + e
              + "). If it exists and no other write is running, delete it.",
          e);
    }
  }

  @Override
  public void close() {
    store.discard(file, warnings);
  }
}
