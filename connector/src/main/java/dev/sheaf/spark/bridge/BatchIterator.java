package dev.sheaf.spark.bridge;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** A columnar reader as V1 wants it: batches, or past a hundred columns their rows. */
final class BatchIterator implements Iterator<Object> {
  private final @Nullable UnsafeProjection toUnsafeRow;
  private @Nullable PartitionReader<ColumnarBatch> reader;
  private Iterator<?> items = Collections.emptyIterator();

  BatchIterator(PartitionReader<ColumnarBatch> reader, @Nullable UnsafeProjection toUnsafeRow) {
    this.reader = reader;
    this.toUnsafeRow = toUnsafeRow;
    Tasks.atEnd(this::close);
  }

  @Override
  public boolean hasNext() {
    try {
      while (!items.hasNext() && reader != null) {
        if (reader.next()) {
          items =
              toUnsafeRow == null ? List.of(reader.get()).iterator() : reader.get().rowIterator();
        } else {
          close();
        }
      }
      return items.hasNext();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Object next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return toUnsafeRow == null ? items.next() : toUnsafeRow.apply((InternalRow) items.next());
  }

  /** The task holds on to this iterator, so it lets go of the reader and its vectors. */
  private void close() {
    PartitionReader<ColumnarBatch> open = reader;
    reader = null;
    items = Collections.emptyIterator();
    try {
      if (open != null) {
        open.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
