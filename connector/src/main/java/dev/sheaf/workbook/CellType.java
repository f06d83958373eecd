package dev.sheaf.workbook;

/** What a cell holds. A formula has the type of its cached result. */
public enum CellType {
  /** Dates and times too: their {@link CellFormat} tells them apart. */
  NUMBER,
  TEXT,
  BOOLEAN,
  /** Its text is the error's, such as {@code #N/A}. */
  ERROR,
  /** A formula with no cached result. */
  UNCALCULATED,
  /** Declared as a number, boolean or date but not spelt as one. Its text is what was stored. */
  MALFORMED
}
