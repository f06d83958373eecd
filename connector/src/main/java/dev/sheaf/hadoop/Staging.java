package dev.sheaf.hadoop;

import dev.sheaf.workbook.Warnings;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.fs.Path;

/**
 * Where a write keeps its work until it commits. The names start with a dot, so no read sees them.
 *
 * @param home the folder that holds the staging and backup folders
 */
public record Staging(String home, String id) implements Serializable {
  /** Marks a folder whose write is whole. */
  public static final String SUCCESS = "_SUCCESS";

  private static final String STAGING = ".sheaf-staging-";
  private static final String BACKUP = ".sheaf-backup-";

  public static Staging in(Path home) {
    return new Staging(home.toString(), UUID.randomUUID().toString());
  }

  /** Whether this is a write's own, which another must leave alone. */
  public static boolean isWork(Path path) {
    return path.getName().startsWith(".sheaf-");
  }

  public Path folder() {
    return new Path(new Path(home), STAGING + id);
  }

  public Path file(String name) {
    return new Path(folder(), name);
  }

  public Path backup() {
    return new Path(new Path(home), BACKUP + id);
  }

  public static boolean isBackup(Path path) {
    return path.getName().startsWith(BACKUP);
  }

  /**
   * What a folder holds besides the work of writes. The marker is first, so that it leaves first
   * and never vouches for half an overwrite.
   *
   * <p>Some object stores go on listing a folder for a while after it has gone, so backups are
   * checked, and the data too where each entry matters.
   */
  public static List<Path> dataIn(Store store, Path folder, boolean checksData, Warnings warnings)
      throws IOException {
    List<Path> data = new ArrayList<>();
    for (Path child : store.children(folder)) {
      if (isBackup(child) && store.exists(child)) {
        warnOfBackup(child, warnings);
      } else if (!isWork(child) && (!checksData || store.exists(child))) {
        data.add(child.getName().equals(SUCCESS) ? 0 : data.size(), child);
      }
    }
    return data;
  }

  private static void warnOfBackup(Path backup, Warnings warnings) {
    warnings.add(
        "backups",
        () ->
            backup
                + " holds old data of an overwrite that has not finished. If none is running,"
                + " the folder may lack rows: move back what you need, then delete the backup.");
  }
}
