package dev.sheaf.benchmarks;

import java.io.IOException;

/** Writes a sheet cell by cell from the left. */
interface SheetWriter {
  void number(Number value);

  void date(long serial);

  /** A number shown with two decimals. */
  void money(Number value);

  void bool(boolean value);

  void text(String value);

  /** Leaves a cell out. */
  void skip();

  void endRow() throws IOException;

  /** Ends the workbook and closes its stream. */
  void finish() throws IOException;
}
