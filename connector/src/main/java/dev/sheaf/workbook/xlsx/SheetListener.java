package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.xml.XmlReader;

/** Sees, in the general lane, what a sheet says besides its values. */
interface SheetListener {
  SheetListener NONE = new SheetListener() {};

  /** Whether it must see every row and cell, which keeps the sheet out of the fast lane. */
  default boolean wantsCells() {
    return false;
  }

  default void row(int row, boolean isHidden) {}

  /** The reader is on the cell's {@code <f>}. */
  default void formula(int row, int column, XmlReader xml) {}

  default void cell(int row, int column, int style, boolean hasValue) {}

  /** The reader is on an element before or after the rows, such as {@code <mergeCells>}. */
  default void besideRows(XmlReader xml) {}
}
