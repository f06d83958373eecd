package dev.sheaf.benchmarks;

import java.io.IOException;
import java.util.Iterator;

/** Writes a workbook of one sheet, cell by cell from the left. */
interface SheetWriter {
  void number(Number value);

  void date(long serial);

  /** A number shown with two decimals. */
  void money(Number value);

  void bool(boolean value);

  void sharedString(int index);

  void endRow() throws IOException;

  /**
   * Ends the sheet, writes the shared strings in the order of their indexes, and closes the stream.
   */
  void finish(int count, Iterator<String> strings) throws IOException;
}
