package dev.sheaf.table.find;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Warnings;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a range that hold a value. Those at the top can be looked at before they are taken.
 */
final class SheetRows implements AutoCloseable {
  /** A thousand data rows, and room for titles and a header above them. */
  private static final int HEAD_ROWS = 1050;

  private static final long HEAD_BYTES = 16 << 20;

  private final SheetCursor cursor;
  private final CellRange range;
  private final Warnings warnings;
  private final boolean keepsEmptyText;
  private final boolean skipsHidden;
  private final int givenHeaderRow;
  private final BitSet hidden = new BitSet();
  private final List<SheetRow> head;
  private int taken;
  private int lowestRow = -1;
  private boolean ended;

  /** Takes over the cursor, also if it fails. */
  static SheetRows open(
      SheetCursor cursor, CellRange range, boolean keepsEmptyText, ReadContext context) {
    try {
      return new SheetRows(cursor, range, keepsEmptyText, context);
    } catch (RuntimeException e) {
      cursor.close();
      throw e;
    }
  }

  private SheetRows(
      SheetCursor cursor, CellRange range, boolean keepsEmptyText, ReadContext context) {
    this.keepsEmptyText = keepsEmptyText;
    this.cursor = cursor;
    this.range = range;
    warnings = context.warnings();
    skipsHidden = context.options().get(ReadOptions.SKIP_HIDDEN_ROWS);
    givenHeaderRow = ReadOptions.headerRows(context.options()) > 0 ? range.firstRow() : -1;
    head = readHead();
  }

  /** The first rows, in order. */
  List<SheetRow> head() {
    return head;
  }

  boolean wasHidden(int row) {
    return hidden.get(row);
  }

  /**
   * The next row from an index down, valid until the next call, or null once the sheet has proved
   * whole.
   */
  @Nullable SheetRow nextFrom(int firstRow) {
    while (taken < head.size()) {
      SheetRow row = head.get(taken++);
      if (row.index() >= firstRow) {
        return row;
      }
    }
    // Rows below the range are read too: they are under the same checksum, and a faulty file may
    // have rows of the range among them.
    for (SheetRow row = read(); row != null; row = read()) {
      if (row.index() >= range.firstRow() && row.index() <= range.lastRow() && isData(row)) {
        checkOrder(row);
        if (row.index() >= firstRow) {
          return row;
        }
      }
    }
    cursor.skipRest();
    return null;
  }

  private @Nullable SheetRow read() {
    SheetRow row = ended ? null : cursor.next();
    ended = row == null;
    return row;
  }

  /** Faulty exporters repeat and shuffle rows. Here, where the header is, they are put right. */
  private List<SheetRow> readHead() {
    TreeMap<Integer, SheetRow> rows = new TreeMap<>();
    long bytes = 0;
    for (int seen = 0; seen < HEAD_ROWS && bytes < HEAD_BYTES; ) {
      SheetRow row = read();
      if (row == null) {
        break;
      }
      if (row.index() > range.lastRow()) {
        seen++;
      } else if (row.index() >= range.firstRow() && isData(row)) {
        seen++;
        bytes += row.footprint();
        lowestRow = Math.max(lowestRow, row.index());
        rows.merge(row.index(), row.copy(), SheetRows::join);
      }
    }
    return List.copyOf(rows.values());
  }

  private static SheetRow join(SheetRow earlier, SheetRow later) {
    for (int cell = 0; cell < later.size(); cell++) {
      earlier.addFrom(later, cell, later.column(cell));
    }
    return earlier;
  }

  private boolean isData(SheetRow row) {
    if (skipsHidden && row.isHidden() && row.index() != givenHeaderRow) {
      hidden.set(Math.min(row.index(), CellAddress.MAX_ROWS));
      return false;
    }
    int end = Cells.end(row, range.lastColumn());
    if (keepsEmptyText
        ? row.firstCellFrom(range.firstColumn()) < end
        : Cells.anyValue(row, range.firstColumn(), range.lastColumn())) {
      return true;
    }
    for (int cell = row.firstCellFrom(range.firstColumn()); cell < end; cell++) {
      if (row.isUncalculated(cell)) {
        CellWarnings.uncalculated(warnings, row, cell);
      }
    }
    return false;
  }

  private void checkOrder(SheetRow row) {
    if (row.index() <= lowestRow) {
      warnings.add(
          "rows out of order",
          () ->
              row.place(0)
                  + ": the file holds this row out of order or twice, and it is read where it"
                  + " stands. To sort the rows, set columnNameOfRowNumber.");
    } else {
      lowestRow = row.index();
    }
  }

  @Override
  public void close() {
    cursor.close();
  }
}
