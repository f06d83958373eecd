package dev.sheaf.table.find;

import dev.sheaf.options.EmptyColumns;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.options.TopRow;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.text.CellTexts;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One table, opened: its place in the sheet, its header and its data rows. */
public final class SheetTable implements AutoCloseable {
  /**
   * This many unnamed, empty columns end a table that was found, so a stray cell cannot widen it.
   */
  static final int ENDING_GAP = 100;

  private final Place place;
  private final CellRange range;

  private final SheetRows rows;
  private final BitSet filledColumns = new BitSet();
  private final @Nullable CellRange written;
  private final int firstColumn;

  private final int firstRow;
  private final int firstDataRow;
  private final BitSet dataColumns;
  private final boolean hasGivenLabels;
  private final List<String> labels;
  private final BodyRows body;

  SheetTable(
      SheetRows rows,
      Area area,
      int top,
      int levels,
      @Nullable CellRange written,
      ReadContext context) {
    this.written = written;
    Options options = context.options();
    this.rows = rows;

    place = context.place().sheet(area.sheet().name());
    range = area.range();

    firstDataRow = rowAfterIgnored(rows.head(), top + levels, options);
    boolean mayHaveTotals = written == null && range.lastRow() == CellRange.OPEN_END;
    body = new BodyRows(rows, firstDataRow, mayHaveTotals ? new TotalsWatch(range) : null, context);
    List<SheetRow> header =
        rows.head().stream()
            .filter(row -> row.index() >= top && row.index() - top < levels)
            .toList();
    List<SheetRow> data = body.top();
    body.withoutFooter(data).forEach(this::widenTo);
    dataColumns = (BitSet) filledColumns.clone();
    header.forEach(this::widenTo);
    firstRow = top;
    hasGivenLabels = !area.labels().isEmpty();
    firstColumn =
        range.firstColumn() >= 0 ? range.firstColumn() : Math.max(0, filledColumns.nextSetBit(0));
    filledColumns.set(firstColumn, firstColumn + area.labels().size());
    if (written != null) {
      filledColumns.set(
          firstColumn,
          Math.max(firstColumn, Math.min(written.lastColumn(), range.lastColumn()) + 1));
    }
    labels =
        levels == 0 && ReadOptions.headerRows(options) > 0
            ? area.labels()
            : HeaderLabels.of(header, firstColumn, width(), CellTexts.of(options));
    if (levels > 0 && header.isEmpty() && !data.isEmpty()) {
      context
          .warnings()
          .add(
              "empty headers",
              () ->
                  place.cell(top, firstColumn)
                      + ": the header row is empty, so the columns have no names. Start dataAddress"
                      + " at "
                      + CellAddress.of(data.get(0).index(), firstColumn)
                      + ", or set header=false.");
    }
  }

  private static int rowAfterIgnored(List<SheetRow> head, int belowHeader, Options options) {
    long next = belowHeader;
    int ignored = options.get(ReadOptions.IGNORE_AFTER_HEADER);
    if (options.get(ReadOptions.TOP_ROW) == TopRow.FIRST_FILLED
        && !options.get(ReadOptions.KEEP_UNDEFINED_ROWS)) {
      for (SheetRow row : head) {
        if (ignored > 0 && row.index() >= next) {
          next = row.index() + 1L;
          ignored--;
        }
      }
    }
    return (int) Math.min(Integer.MAX_VALUE, next + ignored);
  }

  public Place place() {
    return place;
  }

  public CellRange range() {
    return range;
  }

  /** The table as Sheaf wrote it, if the sheet is unchanged since. Then nothing needs guessing. */
  public @Nullable CellRange written() {
    return written;
  }

  public int firstColumn() {
    return firstColumn;
  }

  public int firstRow() {
    return firstRow;
  }

  public int firstDataRow() {
    return firstDataRow;
  }

  /** The header's texts. It is blank where a column has none, and may be shorter than the table. */
  public List<String> labels() {
    return labels;
  }

  /** Whether the column at this position in the table holds anything, as far as has been seen. */
  public boolean isFilled(int position) {
    return filledColumns.get(firstColumn + position);
  }

  /** Whether the top of the column at this position holds more than a header. */
  public boolean hasData(int position) {
    return dataColumns.get(firstColumn + position);
  }

  /** Whether the labels come from a table's definition or a text's layout, and from no row. */
  public boolean hasGivenLabels() {
    return hasGivenLabels;
  }

  /** Whether a sheet column could belong to the table only under another start cell. */
  public boolean isBeyondReach(int column) {
    return range.firstColumn() < 0
        && (column < firstColumn || column - firstColumn - width() >= ENDING_GAP);
  }

  /** Whether {@code emptyColumns} leaves out the column at this position. */
  public boolean isDropped(int position, Options options) {
    return !isFilled(position)
        && ReadOptions.headerRows(options) > 0
        && options.get(ReadOptions.EMPTY_COLUMNS) == EmptyColumns.DROP;
  }

  /** Whether a row that has been passed was left out for being hidden. */
  public boolean wasHidden(int row) {
    return rows.wasHidden(row);
  }

  /** Lets a row count towards the width. */
  public void widenTo(SheetRow row) {
    Cells.markColumns(row, range, filledColumns);
  }

  public int width() {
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
  public @Nullable SheetRow next() {
    return body.next();
  }

  @Override
  public void close() {
    rows.close();
  }
}
