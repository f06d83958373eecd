package dev.sheaf.table;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetRow;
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
  private @Nullable SheetRow empty;

  DataRows(SheetTable table, int[] fields, ReadContext context) {
    this.table = table;
    warnings = context.warnings();
    keepsEmptyRows = context.options().get(ReadOptions.KEEP_UNDEFINED_ROWS);
    int width = table.width();
    for (int position = 0; position < fields.length; position++) {
      accounted.set(
          position,
          fields[position] != Binding.UNBOUND || (position < width && table.isFilled(position)));
    }
    firstColumn = table.firstColumn();
    lastColumn = Math.min(table.range().lastColumn(), firstColumn + accounted.length() - 1);
    hasHoles = accounted.cardinality() < accounted.length();
    nextIndex = table.firstDataRow();
  }

  int firstColumn() {
    return firstColumn;
  }

  int lastColumn() {
    return lastColumn;
  }

  /** The next row, valid until the next call, or null at the end. */
  @Nullable SheetRow next() {
    SheetRow row = waiting == null ? nextWithValue() : waiting;
    if (row == null || !keepsEmptyRows) {
      return row;
    }
    while (nextIndex < row.index() && table.wasHidden(nextIndex)) {
      nextIndex++;
    }
    if (nextIndex < row.index()) {
      waiting = row;
      if (empty == null) {
        empty = row.sibling();
      }
      empty.start(nextIndex++, false);
      return empty;
    }
    waiting = null;
    nextIndex = Math.max(nextIndex, row.index() + 1);
    return row;
  }

  private @Nullable SheetRow nextWithValue() {
    for (SheetRow row = table.next(); row != null; row = table.next()) {
      if (!hasHoles && row.column(0) >= firstColumn && row.column(row.size() - 1) <= lastColumn) {
        return row;
      }
      warnOfStrays(row);
      if (Cells.anyValue(row, firstColumn, lastColumn)) {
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
