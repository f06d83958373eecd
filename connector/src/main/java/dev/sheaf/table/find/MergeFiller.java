package dev.sheaf.table.find;

import dev.sheaf.options.FileExtension;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A cursor that repeats each merged value in the cells it covers, also in rows that the file leaves
 * out.
 */
final class MergeFiller implements SheetCursor {
  private final SheetCursor cursor;
  private final Deque<CellRange> coming;
  private final List<Merge> open = new ArrayList<>();
  private final BitSet covered = new BitSet();
  private @Nullable SheetRow waiting;
  private @Nullable SheetRow filled;
  private boolean ended;
  private int nextIndex;

  /** A merge that has begun, with a row that holds only its value. */
  private record Merge(CellRange range, SheetRow value) {}

  MergeFiller(SheetCursor cursor, List<CellRange> merges) {
    this.cursor = cursor;
    coming =
        merges.stream()
            .sorted(Comparator.comparingInt(CellRange::firstRow))
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  @Override
  public @Nullable SheetRow next() {
    if (waiting == null && !ended) {
      waiting = cursor.next();
      ended = waiting == null;
    }
    SheetRow row = waiting;
    open.removeIf(merge -> merge.range().lastRow() < nextIndex);
    if ((row == null || row.index() > nextIndex)
        && open.stream().anyMatch(merge -> !isWholeColumn(merge.range()))) {
      return fill(null, nextIndex++);
    }
    waiting = null;
    if (row == null || row.index() < nextIndex) {
      return row;
    }
    nextIndex = row.index() + 1;
    open.removeIf(merge -> merge.range().lastRow() < row.index());
    while (!coming.isEmpty() && coming.peek().firstRow() <= row.index()) {
      begin(coming.remove(), row);
    }
    return open.isEmpty() ? row : fill(row, row.index());
  }

  /** Such a merge fills the rows that exist, and does not add a million more. */
  private static boolean isWholeColumn(CellRange range) {
    return range.lastRow() >= CellAddress.MAX_ROWS - 1
        || range.lastRow() == FileExtension.XLS.rows() - 1;
  }

  private void begin(CellRange range, SheetRow row) {
    int cell = row.firstCellFrom(range.firstColumn());
    if (range.firstRow() == row.index()
        && cell < row.size()
        && row.column(cell) == range.firstColumn()) {
      SheetRow value = row.sibling();
      value.addFrom(row, cell, 0);
      open.add(new Merge(range, value));
    }
  }

  private SheetRow fill(@Nullable SheetRow row, int index) {
    if (filled == null) {
      filled = open.get(0).value().sibling();
    }
    filled.start(index, row != null && row.isHidden());
    covered.clear();
    for (Merge merge : open) {
      int last = merge.range().lastColumn();
      for (int column = covered.nextClearBit(merge.range().firstColumn());
          column <= last;
          column = covered.nextClearBit(column)) {
        covered.set(column);
        filled.addFrom(merge.value(), 0, column);
      }
    }
    for (int cell = 0; row != null && cell < row.size(); cell++) {
      if (!covered.get(row.column(cell))) {
        filled.addFrom(row, cell, row.column(cell));
      }
    }
    return filled;
  }

  @Override
  public void skipRest() {
    cursor.skipRest();
  }

  @Override
  public void close() {
    cursor.close();
  }
}
