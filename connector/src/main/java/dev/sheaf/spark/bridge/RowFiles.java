package dev.sheaf.spark.bridge;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import org.apache.spark.sql.catalyst.InternalRow;

/** Writes the files of a V1 write, which Spark names and commits. */
public interface RowFiles extends Serializable {
  /** The end of each file's name, with its dot. */
  String suffix();

  Writer open(String path) throws IOException;

  /** Takes the rows for one file. */
  interface Writer extends Closeable {
    void write(InternalRow row) throws IOException;
  }
}
