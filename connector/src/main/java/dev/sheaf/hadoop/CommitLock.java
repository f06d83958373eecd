package dev.sheaf.hadoop;

import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.Warnings;
import java.io.IOException;
import java.time.Duration;
import org.apache.hadoop.fs.Path;

/** A file that says that a commit is replacing a workbook, or what a folder holds. */
public final class CommitLock implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  /** An object store copies every file of a folder's commit. */
  private static final Duration LONGEST_FOLDER_COMMIT = Duration.ofMinutes(10);

  private static final long POLL_MILLIS = 50;

  private final Store store;
  private final Path file;
  private final Warnings warnings;

  private CommitLock(Store store, Path file, Warnings warnings) {
    this.store = store;
    this.file = file;
    this.warnings = warnings;
  }

  /** The lock lies beside the workbook. */
  public static CommitLock onWorkbook(Store store, Path workbook, Warnings warnings)
      throws IOException {
    Path file = new Path(workbook.getParent(), ".sheaf-lock-" + shortName(workbook));
    return take(store, workbook, file, Duration.ZERO, warnings);
  }

  /** The lock lies in the folder, whose parent may be closed to the writer. */
  public static CommitLock onFolder(Store store, Path folder, Warnings warnings)
      throws IOException {
    store.makeFolder(folder);
    return take(store, folder, new Path(folder, ".sheaf-lock"), LONGEST_FOLDER_COMMIT, warnings);
  }

  private static CommitLock take(
      Store store, Path target, Path file, Duration longestCommit, Warnings warnings)
      throws IOException {
    long start = System.nanoTime();
    while (!create(store, file)) {
      Duration waited = Duration.ofNanos(System.nanoTime() - start);
      if (waited.compareTo(PATIENCE) > 0
          && (waited.compareTo(longestCommit) > 0 || isOlder(store, file, longestCommit))) {
        throw new SheafException(
            target
                + ": another write holds the lock "
                + file
                + ". If none is running, one was killed while it committed: restore what is missing"
                + " from the .sheaf-backup folder beside the lock, then delete the lock.");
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

  private static boolean isOlder(Store store, Path file, Duration age) throws IOException {
    long then = System.currentTimeMillis() - age.toMillis();
    return store.status(file).filter(lock -> lock.getModificationTime() < then).isPresent();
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
