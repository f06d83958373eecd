package dev.sheaf.workbook.markup;

/** A parser of a file's text, which goes through the sheets from first to last. */
public interface SheetParser {
  /** How many of the file's tables or sheets it has entered. */
  int entered();

  default void close() {}
}
