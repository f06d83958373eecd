package dev.sheaf.table;

import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Workbook;
import org.apache.spark.sql.vectorized.ColumnVector;

/** Fills column vectors from one sheet after another. An instance serves one task. */
public interface SheetReader {
  /** Reads an area through, and fails if {@link #fill} would meet damage. */
  void check(Workbook book, Area area, ReadContext context);

  void open(Workbook book, Area area, ReadContext context);

  /**
   * Refills the vectors, and returns how many rows they hold. None means that the sheet has ended.
   */
  int fill(int mostRows);

  /** The vector of a selected column. It is the same for all batches and sheets. */
  ColumnVector vector(String name);

  /** The 1-based sheet row of each row in the batch. */
  ColumnVector sheetRows();

  /** The most rows that a batch holds. */
  int capacity();

  default long badCells() {
    return 0;
  }

  /** Lets go of the open sheet, if there is one. */
  void closeSheet();
}
