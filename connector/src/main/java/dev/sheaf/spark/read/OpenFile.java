package dev.sheaf.spark.read;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Workbook;

/** A workbook together with the bytes it is read from. */
record OpenFile(ByteSource bytes, Workbook book, ReadContext context) implements AutoCloseable {
  @Override
  public void close() {
    try (bytes) {
      book.close();
    }
  }
}
