package dev.sheaf.workbook.write;

import dev.sheaf.workbook.CellFormat;

/** A workbook's cell styles, by their numbers. */
public interface StyleVariants {
  CellFormat format(int style);

  /**
   * A style like the base, but for its number format and its quote prefix. It is added if need be.
   */
  int variant(int base, String code, boolean isQuoted);
}
