package dev.sheaf.table.find;

import dev.sheaf.options.EmptyColumns;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.options.TopRow;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.text.CellTexts;
import java.util.List;

/** Finds the top of a sheet's table, and opens the rows with merged cells filled in as needed. */
public final class TableFinder {
  private TableFinder() {}

  /** The rows of the header in one area. */
  public static int headerRows(Area area, Options options) {
    return area.labels().isEmpty() && !area.continues() ? ReadOptions.headerRows(options) : 0;
  }

  /** Opens the table. A row that holds all the given names, if there are any, is its header. */
  public static SheetTable open(
      Workbook book, Area asked, List<String> givenNames, ReadContext context) {
    CellRange written = book.writtenRange(asked.sheet()).orElse(null);
    CellRange range = asked.range().startingAsIn(givenStart(context.options()));
    Area area =
        new Area(
            asked.sheet(),
            written == null ? range : range.startingAsIn(written),
            asked.labels(),
            asked.continues());
    int levels = headerRows(area, context.options());
    boolean fills = context.options().get(ReadOptions.FILL_MERGED_CELLS);
    SheetRows rows =
        SheetRows.open(
            FormulaTexts.open(book, area.sheet(), context), area.range(), written != null, context);
    try {
      int top = findTop(rows.head(), area.range(), levels, givenNames, context);
      if (fills || levels > 1) {
        // Filled, a merged title would pass for a header. So the table is found first, then opened
        // anew.
        List<CellRange> merges =
            merges(
                book.mergedRanges(area.sheet()),
                rows.head(),
                fills ? CellRange.OPEN_END : top + levels - 1);
        rows.close();
        rows =
            SheetRows.open(
                new MergeFiller(FormulaTexts.open(book, area.sheet(), context), merges),
                area.range(),
                written != null,
                context);
      }
      return new SheetTable(rows, area, top, levels, written, context);
    } catch (RuntimeException e) {
      rows.close();
      throw e;
    }
  }

  /** The sides on which the options leave nothing to find. */
  private static CellRange givenStart(Options options) {
    return new CellRange(
        options.get(ReadOptions.TOP_ROW) == TopRow.FIRST ? 0 : CellRange.OPEN_START,
        options.get(ReadOptions.EMPTY_COLUMNS) == EmptyColumns.KEEP ? 0 : CellRange.OPEN_START,
        CellRange.OPEN_END,
        CellRange.OPEN_END);
  }

  private static int findTop(
      List<SheetRow> head,
      CellRange range,
      int levels,
      List<String> givenNames,
      ReadContext context) {
    if (!head.isEmpty() && context.options().get(ReadOptions.TOP_ROW) == TopRow.FIRST_FILLED) {
      return head.get(0).index();
    }
    if (range.firstRow() >= 0 || head.isEmpty()) {
      return Math.max(0, range.firstRow());
    }
    return levels == 0
        ? head.get(0).index()
        : new HeaderFinder(head, range, levels)
            .find(givenNames, CellTexts.of(context.options()), context.warnings())
            .index();
  }

  /** The merges down to a row. One across a whole row is cut to the columns in use. */
  private static List<CellRange> merges(List<CellRange> all, List<SheetRow> head, int lastRow) {
    int lastUsed = head.stream().mapToInt(row -> row.column(row.size() - 1)).max().orElse(0);
    return all.stream()
        .filter(
            merge ->
                merge.firstRow() >= 0 && merge.firstColumn() >= 0 && merge.firstRow() <= lastRow)
        .map(
            merge ->
                new CellRange(
                    merge.firstRow(),
                    merge.firstColumn(),
                    Math.min(merge.lastRow(), lastRow),
                    merge.lastColumn() - lastUsed >= SheetTable.ENDING_GAP
                        ? Math.max(lastUsed, merge.firstColumn())
                        : merge.lastColumn()))
        .toList();
  }
}
