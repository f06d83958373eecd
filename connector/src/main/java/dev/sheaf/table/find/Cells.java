package dev.sheaf.table.find;

import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.SheetRow;
import java.util.BitSet;

/** Tells cells that hold something from those that only take up room in the file. */
public final class Cells {
  private Cells() {}

  /** True for all but empty text. A formula without a result claims its column, too. */
  public static boolean isFilled(SheetRow row, int cell) {
    return !row.isText(cell) || !row.text(cell).isEmpty();
  }

  /** The cell after the last one at or left of a column. */
  public static int end(SheetRow row, int lastColumn) {
    return lastColumn == CellRange.OPEN_END ? row.size() : row.firstCellFrom(lastColumn + 1);
  }

  /** Whether any cell between two columns has a value. Looks at no text if there is a number. */
  public static boolean anyValue(SheetRow row, int firstColumn, int lastColumn) {
    int start = row.firstCellFrom(firstColumn);
    int end = end(row, lastColumn);
    for (int cell = start; cell < end; cell++) {
      if (!row.isText(cell) && !row.isUncalculated(cell)) {
        return true;
      }
    }
    for (int cell = start; cell < end; cell++) {
      if (row.isText(cell) && isFilled(row, cell)) {
        return true;
      }
    }
    return false;
  }

  /** Sets the bit of each column of the range in which the row is filled. */
  static void markColumns(SheetRow row, CellRange range, BitSet columns) {
    int end = end(row, range.lastColumn());
    for (int cell = row.firstCellFrom(range.firstColumn()); cell < end; cell++) {
      if (!columns.get(row.column(cell)) && isFilled(row, cell)) {
        columns.set(row.column(cell));
      }
    }
  }
}
