package dev.sheaf.workbook;

/** The lines of a text file behind the rows that a cursor gave last. */
public interface SourceLines {
  /** Where a cell is, as messages say it. */
  String nameOf(int row, int column);

  /** Whether the line itself has a fault, whatever its values are. */
  boolean isMalformed(int row);

  /** The line as it stands in the file. */
  String text(int row);
}
