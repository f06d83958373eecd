package dev.sheaf.workbook.write;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.text.CellTexts;
import dev.sheaf.workbook.text.ValueText;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks through an existing sheet, a row at a time, for the place of new rows. */
final class PlaceFinder {
  /** How many rows with values may stand above a header. */
  private static final int MOST_TITLE_ROWS = 1000;

  private final Workbook book;
  private final Sheet sheet;
  private final SheetPlan plan;
  private final Place place;
  private final boolean hasHeader;
  private final List<String> names;
  private final List<NamedTable> tables;
  private final boolean hasStart;

  /** The cells that the plan would fill in an empty sheet, however many rows came. */
  private final CellRange target;

  private final CellTexts texts = new CellTexts(new ValueText());
  private final int[] lastRows = new int[CellAddress.MAX_COLUMNS];

  private @Nullable Header best;

  /**
   * A row's texts by column, and the columns of the plan's names among them, -1 for a missing one.
   */
  private record Header(int row, Map<Integer, String> texts, List<Integer> columns) {
    long missing() {
      return columns.stream().filter(column -> column < 0).count();
    }
  }

  PlaceFinder(Workbook book, Sheet sheet, SheetPlan plan, ReadContext context) {
    this.book = book;
    this.sheet = sheet;
    this.plan = plan;
    place = context.place().sheet(sheet.name());
    hasHeader = plan.hasHeader(context.options());
    names = plan.columns().stream().map(ColumnPlan::name).toList();
    tables = book.tables().stream().filter(table -> table.area().sheet().equals(sheet)).toList();
    CellRange range = plan.range();
    hasStart = range.firstColumn() != CellRange.OPEN_START;
    int left = Math.max(0, range.firstColumn());
    target =
        new CellRange(
            Math.max(0, range.firstRow()), left, range.lastRow(), left + names.size() - 1);
  }

  Placement overlay() {
    int firstRow = target.firstRow() + (hasHeader ? 1 : 0);
    NamedTable own = null;
    int barrier = CellRange.OPEN_END;
    for (NamedTable table : tables) {
      CellRange area = table.area().range();
      if (!area.overlaps(target)) {
        continue;
      }
      if (area.firstRow() + table.headerRows() > firstRow) {
        barrier = Math.min(barrier, area.firstRow());
        continue;
      }
      if (hasHeader && table.headerRows() > 0 && area.firstRow() == target.firstRow()) {
        checkNamesStay(table);
      }
      if (own == null) {
        own = table;
      } else {
        barrier = Math.min(barrier, totalsOf(table));
      }
    }
    try (SheetCursor cursor = book.open(sheet)) {
      return Placement.atStart(plan, hasHeader, own, tables, barrier, cursor.next() == null);
    }
  }

  /** Only the table that takes the rows moves its totals out of their way. */
  private static int totalsOf(NamedTable table) {
    return table.totalsRows() == 0
        ? CellRange.OPEN_END
        : table.area().range().lastRow() - table.totalsRows() + 1;
  }

  private void checkNamesStay(NamedTable table) {
    for (int i = 0; i < table.columns().size(); i++) {
      int column = table.area().range().firstColumn() + i;
      int position = column - target.firstColumn();
      if (position >= 0
          && position < names.size()
          && !names.get(position).equals(table.columns().get(i))) {
        throw place
            .cell(target.firstRow(), column)
            .failure(
                "\""
                    + names.get(position)
                    + "\" would replace the name \""
                    + table.columns().get(i)
                    + "\" in the table "
                    + table.name()
                    + ", which formulas may use. Rename the column, or set ifSheetExists=replace.");
      }
    }
  }

  Placement append(BiPredicate<NamedTable, Integer> isCalculated) {
    Optional<NamedTable> table = findTable();
    if (table.isPresent()) {
      return appendTo(table.get(), isCalculated);
    }
    scan();
    Optional<CellRange> written = book.writtenRange(sheet).filter(target::overlaps);
    int last =
        hasStart
            ? lastRow(target.firstColumn(), target.lastColumn())
            : lastRow(0, lastRows.length - 1);
    if (last < 0 && written.isEmpty()) {
      return overlay();
    }
    Header header = best != null && best.missing() == 0 ? best : null;
    if (header == null && hasHeader) {
      throw mismatch(best);
    }
    List<Integer> columns =
        header == null
            ? byPosition(
                hasStart
                    ? target.firstColumn()
                    : written.map(CellRange::firstColumn).orElse(firstUsedColumn()))
            : header.columns;
    Map<Integer, String> above = header == null ? Map.of() : header.texts;
    int left = Collections.min(columns);
    int right = Collections.max(columns);
    while (above.containsKey(left - 1)) {
      left--;
    }
    while (above.containsKey(right + 1)) {
      right++;
    }
    last =
        Math.max(Math.max(last, lastRow(left, right)), written.map(CellRange::lastRow).orElse(-1));
    if (written.isPresent() && written.get().firstColumn() == left) {
      right = Math.max(right, written.get().lastColumn());
    }
    CellRange free = new CellRange(last + 1, left, CellRange.OPEN_END, right);
    return new Placement(
        header == null ? Placement.NO_HEADER : header.row,
        false,
        last + 1,
        columns,
        left,
        IntStream.rangeClosed(left, right)
            .mapToObj(column -> above.getOrDefault(column, ""))
            .toList(),
        null,
        tables,
        tables.stream()
            .filter(other -> other.area().range().overlaps(free))
            .mapToInt(PlaceFinder::totalsOf)
            .min()
            .orElse(CellRange.OPEN_END),
        ownFrom(left, right, last));
  }

  private Optional<NamedTable> findTable() {
    List<NamedTable> near =
        tables.stream()
            .filter(table -> table.area().range().overlaps(hasStart ? target : plan.range()))
            .toList();
    return Stream.of(
            tables.stream().filter(table -> table.name().equalsIgnoreCase(plan.tableName())),
            near.stream().filter(table -> headerOf(table).missing() == 0),
            near.stream()
                .filter(
                    table ->
                        !hasHeader && table.area().range().firstColumn() == target.firstColumn()))
        .flatMap(candidates -> candidates)
        .findFirst();
  }

  private Placement appendTo(NamedTable table, BiPredicate<NamedTable, Integer> isCalculated) {
    CellRange area = table.area().range();
    Header header = headerOf(table);
    if (header.missing() > 0 && (hasHeader || names.size() > table.columns().size())) {
      throw mismatch(header);
    }
    List<Integer> columns = header.missing() == 0 ? header.columns : byPosition(area.firstColumn());
    // A formula that waits in an empty row does not make the row a used one.
    boolean[] counts = new boolean[area.lastColumn() - area.firstColumn() + 1];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = !isCalculated.test(table, i) || columns.contains(area.firstColumn() + i);
    }
    int last = area.firstRow() + table.headerRows() - 1;
    int barrier = CellRange.OPEN_END;
    try (SheetCursor cursor = book.open(sheet)) {
      for (SheetRow row = cursor.next(); row != null; row = cursor.next()) {
        for (int cell = row.firstCellFrom(area.firstColumn());
            cell < row.size() && row.column(cell) <= area.lastColumn();
            cell++) {
          if (row.index() > area.lastRow()) {
            barrier = Math.min(barrier, row.index());
          } else if (row.index() <= area.lastRow() - table.totalsRows()
              && counts[row.column(cell) - area.firstColumn()]) {
            last = Math.max(last, row.index());
          }
        }
      }
    }
    last = Math.max(last, book.writtenRange(sheet).map(CellRange::lastRow).orElse(-1));
    return new Placement(
        table.headerRows() > 0 ? area.firstRow() : Placement.NO_HEADER,
        false,
        last + 1,
        columns,
        area.firstColumn(),
        IntStream.rangeClosed(area.firstColumn(), area.lastColumn())
            .mapToObj(column -> header.texts.getOrDefault(column, ""))
            .toList(),
        table,
        tables,
        barrier,
        ownFrom(area.firstColumn(), area.lastColumn(), last));
  }

  /** The top of the table that Sheaf wrote, if the new rows continue exactly that. */
  private int ownFrom(int left, int right, int last) {
    return book.writtenRange(sheet)
        .filter(
            range ->
                range.firstColumn() == left
                    && range.lastColumn() == right
                    && range.lastRow() == last)
        .map(CellRange::firstRow)
        .orElse(Placement.SHARED);
  }

  private void scan() {
    Arrays.fill(lastRows, -1);
    CellRange range = plan.range();
    int candidates = 0;
    try (SheetCursor cursor = book.open(sheet)) {
      for (SheetRow row = cursor.next(); row != null; row = cursor.next()) {
        if (row.index() < range.firstRow() || row.index() > range.lastRow()) {
          continue;
        }
        boolean mayBeHeader =
            (best == null || best.missing() > 0) && candidates++ <= MOST_TITLE_ROWS;
        Map<Integer, String> cells = mayBeHeader ? new TreeMap<>() : null;
        for (int cell = row.firstCellFrom(target.firstColumn());
            cell < row.size()
                && row.column(cell) <= Math.min(range.lastColumn(), lastRows.length - 1);
            cell++) {
          lastRows[row.column(cell)] = Math.max(lastRows[row.column(cell)], row.index());
          if (cells != null) {
            cells.put(row.column(cell), texts.of(row, cell).toString());
          }
        }
        if (cells != null && !cells.isEmpty()) {
          consider(row, cells);
        }
      }
    }
  }

  private void consider(SheetRow row, Map<Integer, String> cells) {
    Header header = match(row.index(), cells);
    if (best == null || header.missing() < best.missing()) {
      best = header;
      for (int cell = 0; cell < row.size() && header.missing() == 0; cell++) {
        if (!row.isText(cell)) {
          cells.replace(row.column(cell), "");
        }
      }
    }
  }

  private Header headerOf(NamedTable table) {
    Map<Integer, String> cells = new TreeMap<>();
    table
        .columns()
        .forEach(name -> cells.put(table.area().range().firstColumn() + cells.size(), name));
    return match(table.area().range().firstRow(), cells);
  }

  private Header match(int row, Map<Integer, String> cells) {
    Map<String, Integer> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    cells.forEach((column, text) -> byName.putIfAbsent(Utf8.trim(text), column));
    return new Header(
        row,
        cells,
        names.stream()
            .map(name -> Objects.requireNonNullElse(byName.remove(Utf8.trim(name)), -1))
            .toList());
  }

  private List<Integer> byPosition(int left) {
    int start = Math.min(left, lastRows.length - names.size());
    return IntStream.range(start, start + names.size()).boxed().toList();
  }

  private int firstUsedColumn() {
    return IntStream.range(0, lastRows.length)
        .filter(column -> lastRows[column] >= 0)
        .findFirst()
        .orElse(0);
  }

  private int lastRow(int left, int right) {
    return Arrays.stream(lastRows, left, right + 1).max().orElse(-1);
  }

  private SheafException mismatch(@Nullable Header closest) {
    if (closest == null || closest.missing() == names.size()) {
      return place.failure(
          "the sheet has values, but no header with the columns "
              + names
              + ". Set header=false to append by position, give dataAddress an empty place, or set"
              + " ifSheetExists to replace or overlay.");
    }
    List<String> missing =
        IntStream.range(0, names.size())
            .filter(i -> closest.columns.get(i) < 0)
            .mapToObj(names::get)
            .toList();
    return place.failure(
        "the header in row "
            + (closest.row + 1)
            + " lacks the columns "
            + missing
            + "; it has "
            + closest.texts.values()
            + ". Rename or drop them, add them to the sheet, or set ifSheetExists=replace.");
  }
}
