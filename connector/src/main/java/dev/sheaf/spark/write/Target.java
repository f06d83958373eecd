package dev.sheaf.spark.write;

import dev.sheaf.hadoop.Staging;
import dev.sheaf.hadoop.Store;
import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.support.Storage;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;

/**
 * Where a write goes, and what was there when it was planned.
 *
 * @param path qualified
 */
record Target(SparkSession spark, Path path, boolean isFile, boolean isFolder, Storage storage) {
  static Target of(SparkSession spark, String path, Options options) {
    Storage storage = new Storage(spark, Sessions.withWriteDefaults(spark, options));
    Path given = new Path(path);
    return Store.ask(
        given,
        storage.configuration(),
        store -> {
          Optional<FileStatus> status = store.status(given);
          boolean isFolder = status.filter(FileStatus::isDirectory).isPresent();
          return new Target(
              spark, store.qualify(given), status.isPresent() && !isFolder, isFolder, storage);
        });
  }

  /** Whether it exists, other than as the folder that an interrupted write left behind. */
  boolean isTaken() {
    if (!isFolder) {
      return isFile;
    }
    List<Path> children = Store.ask(path, storage.configuration(), store -> store.children(path));
    return children.isEmpty()
        || children.stream().anyMatch(child -> !Staging.isWork(child) || Staging.isBackup(child));
  }
}
