package dev.sheaf.spark.bridge;

import java.io.Serializable;
import java.net.URI;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.sql.catalyst.InternalRow;

/**
 * A file as Spark listed it.
 *
 * @param uri where it is, URL-encoded as {@code input_file_name()} gives it
 * @param partitionValues the values of its {@code key=value} folders
 */
public record ListedFile(String uri, long length, long modifiedMillis, InternalRow partitionValues)
    implements Serializable {
  static ListedFile of(FileStatus status, InternalRow partitionValues) {
    return new ListedFile(
        status.getPath().toUri().toString(),
        status.getLen(),
        status.getModificationTime(),
        partitionValues);
  }

  public org.apache.hadoop.fs.Path path() {
    return new org.apache.hadoop.fs.Path(URI.create(uri));
  }

  /** Excel keeps such a file beside each workbook that somebody has open. */
  boolean isLockFile() {
    return path().getName().startsWith("~$");
  }
}
