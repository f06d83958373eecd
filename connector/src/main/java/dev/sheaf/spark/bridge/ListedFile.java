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
 * @param start the first byte of the piece that is to be read
 * @param end the byte after that piece
 */
public record ListedFile(
    String uri, long length, long modifiedMillis, InternalRow partitionValues, long start, long end)
    implements Serializable {
  ListedFile(String uri, long length, long modifiedMillis, InternalRow partitionValues) {
    this(uri, length, modifiedMillis, partitionValues, 0, length);
  }

  /** At most so many bytes from a position, for a format that can be split. */
  public ListedFile piece(long from, long bytes) {
    return new ListedFile(
        uri, length, modifiedMillis, partitionValues, from, Math.min(length, from + bytes));
  }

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
