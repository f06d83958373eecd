package dev.sheaf.workbook.write;

import dev.sheaf.workbook.CellRange;
import java.util.Optional;

/** What a sheet of any format has besides its cells. */
public interface SheetLayout {
  boolean hasChosenWidth(int column);

  /** Makes a column at least so wide. */
  void widen(int column, double width);

  /** Keeps a row and those above in view, unless the sheet has panes of its own. */
  void freezeThrough(int row);

  Optional<CellRange> filter();

  /** For a sheet that has no filter. */
  void addFilter(CellRange cells);

  /** For a sheet that has one. */
  void moveFilter(CellRange cells);

  Optional<CellRange> mergeWithin(CellRange cells);
}
