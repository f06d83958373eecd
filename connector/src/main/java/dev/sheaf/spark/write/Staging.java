package dev.sheaf.spark.write;

import java.io.Serializable;
import java.util.UUID;
import org.apache.hadoop.fs.Path;

/**
 * Where a write keeps its work until it commits. The names start with a dot, so no read sees them.
 *
 * @param home the folder that holds the staging and backup folders
 */
record Staging(String home, String id) implements Serializable {
  private static final String STAGING = ".sheaf-staging-";
  private static final String BACKUP = ".sheaf-backup-";

  static Staging in(Path home) {
    return new Staging(home.toString(), UUID.randomUUID().toString());
  }

  /** Whether this is a write's own, which another must leave alone. */
  static boolean isWork(Path path) {
    return path.getName().startsWith(".sheaf-");
  }

  Path folder() {
    return new Path(new Path(home), STAGING + id);
  }

  Path file(String name) {
    return new Path(folder(), name);
  }

  Path backup() {
    return new Path(new Path(home), BACKUP + id);
  }

  static boolean isBackup(Path path) {
    return path.getName().startsWith(BACKUP);
  }
}
