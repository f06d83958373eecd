package dev.sheaf.workbook.text;

import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8Builder;

/** Shows numbers the way one section of a format code says. An instance serves one thread. */
interface Layout {
  /** For a section that makes no sense. */
  Layout NONE = (row, cell, signed, out) -> false;

  /**
   * Appends the cell's text. False if it cannot be shown, and what was appended is then void.
   *
   * @param signed false in a section for negative numbers, which spells out any sign itself
   */
  boolean append(SheetRow row, int cell, boolean signed, Utf8Builder out);
}
