package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.xml.XmlReader;

/** Sees, in the general lane, what a sheet says of its cells besides their values. */
interface CellListener {
  CellListener NONE = new CellListener() {};

  default void row(int row, boolean isHidden) {}

  /** The reader is on the cell's {@code <f>}. */
  default void formula(int row, int column, XmlReader xml) {}

  default void cell(int row, int column, int style, boolean hasValue) {}
}
