package dev.sheaf.spark.read;

import dev.sheaf.workbook.SheafException;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.spark.SparkException;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.apache.spark.unsafe.Platform;

/**
 * Under {@code ignoreCorruptFiles}, a V1 scan drops the rest of a file after any unchecked
 * exception. The reader skips damaged files itself, so its other failures become the checked
 * exception that Spark lets through.
 */
record UnskippedFailures(PartitionReader<ColumnarBatch> reader)
    implements PartitionReader<ColumnarBatch> {
  @Override
  public boolean next() throws IOException {
    try {
      return reader.next();
    } catch (SheafException | UncheckedIOException | IllegalArgumentException e) {
      Platform.throwException(new SparkException(e.getMessage(), e));
      throw e;
    }
  }

  @Override
  public ColumnarBatch get() {
    return reader.get();
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
