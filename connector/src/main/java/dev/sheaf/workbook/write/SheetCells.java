package dev.sheaf.workbook.write;

/** A format's way to put a table's values into the cells of a sheet. Rows come top down. */
public interface SheetCells {
  void writeHeader(RowValues names, boolean isStyled);

  void write(int row, RowValues values);

  /** The format code that the numbers of one of the plan's columns were given. */
  String numberFormat(int position);
}
