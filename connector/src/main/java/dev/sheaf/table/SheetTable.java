package dev.sheaf.table;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.text.CellTexts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One table, opened: its place in the sheet, its header and its data rows. */
final class SheetTable implements AutoCloseable {
  /**
   * This many unnamed, empty columns end a table that was found, so a stray cell cannot widen it.
   */
  private static final int ENDING_GAP = 100;

  private final Place place;
  private final CellRange range;
  private final SheetRows rows;
  private final BitSet filledColumns = new BitSet();
  private final int firstColumn;
  private final int firstDataRow;
  private final List<String> labels = new ArrayList<>();

  static SheetTable open(Workbook book, Area area, ReadContext context) {
    SheetCursor cursor = book.open(area.sheet());
    try {
      return new SheetTable(new SheetRows(cursor, area.range(), context.warnings()), area, context);
    } catch (RuntimeException e) {
      cursor.close();
      throw e;
    }
  }

  private SheetTable(SheetRows rows, Area area, ReadContext context) {
    this.rows = rows;
    place = context.place().sheet(area.sheet().name());
    range = area.range();
    List<SheetRow> head = rows.head();
    head.forEach(row -> Cells.markColumns(row, range, filledColumns));
    firstColumn =
        range.firstColumn() >= 0 ? range.firstColumn() : Math.max(0, filledColumns.nextSetBit(0));
    int top =
        range.firstRow() >= 0 || head.isEmpty()
            ? Math.max(0, range.firstRow())
            : head.get(0).index();
    boolean hasHeader = context.options().get(ReadOptions.HEADER);
    firstDataRow = hasHeader ? top + 1 : top;
    if (hasHeader && !head.isEmpty()) {
      takeHeader(head.get(0), top, context);
    }
  }

  private void takeHeader(SheetRow first, int headerRow, ReadContext context) {
    if (first.index() != headerRow) {
      context
          .warnings()
          .add(
              "empty headers",
              () ->
                  place.cell(headerRow, firstColumn)
                      + ": the header row is empty, so the columns have no names. Start dataAddress"
                      + " at "
                      + CellAddress.of(first.index(), firstColumn)
                      + ", or set header=false.");
      return;
    }
    CellTexts texts = CellTexts.of(context.options());
    int end = Cells.end(first, firstColumn + width() - 1);
    for (int cell = first.firstCellFrom(firstColumn); cell < end; cell++) {
      labels.addAll(Collections.nCopies(first.column(cell) - firstColumn - labels.size(), ""));
      labels.add(texts.of(first, cell).trimStart().trimEnd().toString());
    }
    var unused = rows.next();
  }

  Place place() {
    return place;
  }

  CellRange range() {
    return range;
  }

  int firstColumn() {
    return firstColumn;
  }

  int firstDataRow() {
    return firstDataRow;
  }

  /** The header's texts. It is blank where a column has none, and may be shorter than the table. */
  List<String> labels() {
    return labels;
  }

  /** Whether the column at this position in the table holds anything, as far as has been seen. */
  boolean isFilled(int position) {
    return filledColumns.get(firstColumn + position);
  }

  /** Lets a row below the head count towards the width. */
  void widenTo(SheetRow row) {
    Cells.markColumns(row, range, filledColumns);
  }

  int width() {
    int end = firstColumn;
    for (int column = filledColumns.nextSetBit(end);
        column >= 0;
        column = filledColumns.nextSetBit(end)) {
      if (range.firstColumn() < 0 && column - end >= ENDING_GAP) {
        break;
      }
      end = column + 1;
    }
    return end - firstColumn;
  }

  /** The next data row, valid until the next call, or null at the end. */
  @Nullable SheetRow next() {
    return rows.next();
  }

  @Override
  public void close() {
    rows.close();
  }
}
