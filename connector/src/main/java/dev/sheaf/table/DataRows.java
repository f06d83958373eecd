package dev.sheaf.table;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.find.Cells;
import dev.sheaf.table.find.SheetTable;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SharedStrings;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.Warnings;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The rows that a table gives under a binding, whichever columns are selected. */
final class DataRows implements AutoCloseable {
  private final SheetTable table;
  private final Warnings warnings;
  private final boolean keepsEmptyRows;
  private final int firstColumn;
  private final int lastColumn;

  /** Positions that are read, or that a warning has named as unread. */
  private final BitSet accounted = new BitSet();

  private final boolean hasHoles;
  private int nextIndex;
  private @Nullable SheetRow waiting;
  private final SheetRow empty;

  /** Rows of nulls at the end leave no cell, so only a table that Sheaf wrote can have them. */
  private final int endOfRows;

  private boolean ended;

  DataRows(SheetTable table, int[] fields, ReadContext context) {
    this.table = table;
    warnings = context.warnings();
    CellRange written = table.written();
    keepsEmptyRows =
        context.options().find(ReadOptions.KEEP_UNDEFINED_ROWS).orElse(written != null);
    endOfRows =
        written == null || context.options().get(ReadOptions.SKIP_FOOTER_ROWS) > 0
            ? 0
            : Math.min(written.lastRow(), table.range().lastRow()) + 1;
    empty =
        new SheetRow(
            new SheetContext(
                table.place(), DateSystem.FROM_1900, Styles.NONE, SharedStrings.NONE, warnings));
    int width = table.width();
    for (int position = 0; position < fields.length; position++) {
      accounted.set(
          position,
          fields[position] != Binding.UNBOUND || (position < width && table.isFilled(position)));
    }
    firstColumn = table.firstColumn();
    lastColumn = Math.min(table.range().lastColumn(), firstColumn + accounted.length() - 1);
    hasHoles = accounted.cardinality() < accounted.length();
    nextIndex =
        written == null ? table.firstDataRow() : Math.max(table.firstDataRow(), written.firstRow());
  }

  int firstColumn() {
    return firstColumn;
  }

  int lastColumn() {
    return lastColumn;
  }

  /** The next row, valid until the next call, or null at the end. */
  @Nullable SheetRow next() {
    SheetRow row = waiting == null && !ended ? nextWithValue() : waiting;
    if (!keepsEmptyRows) {
      return row;
    }
    ended = row == null;
    int end = row == null ? endOfRows : row.index();
    while (nextIndex < end && table.wasHidden(nextIndex)) {
      nextIndex++;
    }
    if (nextIndex < end) {
      waiting = row;
      empty.start(nextIndex++, false);
      return empty;
    }
    waiting = null;
    nextIndex = Math.max(nextIndex, end + 1);
    return row;
  }

  private @Nullable SheetRow nextWithValue() {
    for (SheetRow row = table.next(); row != null; row = table.next()) {
      if (!hasHoles && row.column(0) >= firstColumn && row.column(row.size() - 1) <= lastColumn) {
        return row;
      }
      warnOfStrays(row);
      if (table.written() != null || Cells.anyValue(row, firstColumn, lastColumn)) {
        return row;
      }
    }
    return null;
  }

  private void warnOfStrays(SheetRow row) {
    int end = Cells.end(row, table.range().lastColumn());
    for (int cell = row.firstCellFrom(table.range().firstColumn()); cell < end; cell++) {
      int position = row.column(cell) - firstColumn;
      if ((position < 0 || !accounted.get(position)) && Cells.isFilled(row, cell)) {
        int stray = cell;
        warnings.add(
            "cells beyond the schema",
            () ->
                row.place(stray)
                    + ": this value lies beyond the schema's columns and is not read. To take it"
                    + " in, set inferSchema=true and a start cell in dataAddress, or give a wider"
                    + " schema.");
      }
    }
  }

  @Override
  public void close() {
    table.close();
  }
}
