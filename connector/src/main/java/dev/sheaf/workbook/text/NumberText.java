package dev.sheaf.workbook.text;

import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8Builder;

/** Spells the number cells of a row. An instance serves one thread. */
public interface NumberText {
  /** Appends the text of a cell whose type is a number. */
  void append(SheetRow row, int cell, Utf8Builder out);
}
