package dev.sheaf.workbook.write;

import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Workbook;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's rows go in a sheet. Rows and columns are 0-based.
 *
 * @param headerRow the row of the column names, or {@link #NO_HEADER}
 * @param writesHeader whether that row is still to be written
 * @param firstRow the row that takes the first values
 * @param columns the sheet's column for each of the plan's
 * @param firstColumn where the table begins, which may have more columns than the plan
 * @param header the text above each of the table's columns; empty for a cell that holds no text
 * @param table the Excel table that takes the rows
 * @param tables all the Excel tables that the sheet has
 * @param barrier the first row that the table must not reach, since something else is there
 * @param ownFrom the table's top row if all in the sheet is Sheaf's writing, else {@link #SHARED}
 */
public record Placement(
    int headerRow,
    boolean writesHeader,
    int firstRow,
    List<Integer> columns,
    int firstColumn,
    List<String> header,
    @Nullable NamedTable table,
    List<NamedTable> tables,
    int barrier,
    int ownFrom) {
  public static final int NO_HEADER = -1;
  static final int SHARED = -1;

  /** For a sheet that is new, or replaced. */
  public static Placement inNewSheet(SheetPlan plan, Options options) {
    return atStart(plan, plan.hasHeader(options), null, List.of(), CellRange.OPEN_END, true);
  }

  /**
   * For a sheet that the workbook has, as {@code ifSheetExists} says.
   *
   * @param isCalculated whether a table fills a column, counted from its first, with a formula
   */
  public static Placement inExistingSheet(
      Workbook book,
      Sheet sheet,
      SheetPlan plan,
      ReadContext context,
      BiPredicate<NamedTable, Integer> isCalculated) {
    Place place = context.place().sheet(sheet.name());
    if (!sheet.isWorksheet()) {
      throw place.failure(
          "this tab is a chart or macro sheet, and cannot take rows. Give the option sheet another"
              + " name.");
    }
    return switch (context.options().get(WriteOptions.IF_SHEET_EXISTS)) {
      case ERROR ->
          throw place.failure(
              "the sheet exists, and ifSheetExists is error. Give the option sheet another name, or"
                  + " set ifSheetExists to append, replace or overlay.");
      case REPLACE -> inNewSheet(plan, context.options());
      case OVERLAY -> new PlaceFinder(book, sheet, plan, context).overlay();
      case APPEND -> new PlaceFinder(book, sheet, plan, context).append(isCalculated);
    };
  }

  static Placement atStart(
      SheetPlan plan,
      boolean header,
      @Nullable NamedTable table,
      List<NamedTable> tables,
      int barrier,
      boolean isAlone) {
    int top = Math.max(0, plan.range().firstRow());
    int left = Math.max(0, plan.range().firstColumn());
    return new Placement(
        header ? top : NO_HEADER,
        header,
        header ? top + 1 : top,
        IntStream.range(left, left + plan.columns().size()).boxed().toList(),
        left,
        plan.columns().stream().map(ColumnPlan::name).toList(),
        table,
        tables,
        barrier,
        isAlone ? top : SHARED);
  }

  public int lastColumn() {
    return firstColumn + header.size() - 1;
  }

  /** The table's first row, be it the header. */
  public int topRow() {
    return headerRow != NO_HEADER ? headerRow : ownFrom != SHARED ? ownFrom : firstRow;
  }

  /** Some rows of the table, in its full width. */
  public CellRange rows(int first, int last) {
    return new CellRange(first, firstColumn, last, lastColumn());
  }

  /** Whether all in the sheet is Sheaf's writing. */
  public boolean isOwn() {
    return ownFrom != SHARED;
  }
}
