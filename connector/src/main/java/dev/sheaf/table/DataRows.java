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
import org.jspecify.annotations.Nullable;

/** The rows that a table gives under a binding, whichever columns are selected. */
final class DataRows implements AutoCloseable {
  private final SheetTable table;
  private final UnreadCells unread;
  private final boolean keepsEmptyRows;
  private final int firstColumn;
  private final int lastColumn;

  private final boolean hasHoles;
  private int nextIndex;
  private @Nullable SheetRow waiting;
  private final SheetRow empty;

  /** Rows of nulls at the end leave no cell, so only a table that Sheaf wrote can have them. */
  private final int endOfRows;

  private boolean ended;

  DataRows(SheetTable table, UnreadCells unread, ReadContext context) {
    this.table = table;
    this.unread = unread;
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
                table.place(),
                DateSystem.FROM_1900,
                Styles.NONE,
                SharedStrings.NONE,
                context.warnings()));
    firstColumn = table.firstColumn();
    lastColumn = unread.lastColumn();
    hasHoles = unread.hasHoles();
    nextIndex =
        written == null ? table.firstDataRow() : Math.max(table.firstDataRow(), written.firstRow());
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
      unread.warnOfStrays(row);
      if (table.written() != null || Cells.anyValue(row, firstColumn, lastColumn)) {
        return row;
      }
    }
    return null;
  }

  @Override
  public void close() {
    table.close();
  }
}
