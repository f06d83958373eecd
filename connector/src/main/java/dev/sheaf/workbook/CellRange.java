package dev.sheaf.workbook;

import java.io.Serializable;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of cells, 0-based and inclusive. A side that was not given is {@link #OPEN_START} or
 * {@link #OPEN_END}, so comparing a position with it needs no special case.
 */
public record CellRange(int firstRow, int firstColumn, int lastRow, int lastColumn)
    implements Serializable {
  public static final int OPEN_START = -1;
  public static final int OPEN_END = Integer.MAX_VALUE;
  public static final CellRange WHOLE_SHEET =
      new CellRange(OPEN_START, OPEN_START, OPEN_END, OPEN_END);

  private static final String COLUMN = "\\$?([A-Za-z]{1,3})";
  private static final String ROW = "\\$?([1-9][0-9]{0,6})";
  private static final Pattern CELLS =
      Pattern.compile(COLUMN + ROW + "(?::" + COLUMN + "(?:" + ROW + ")?)?");
  private static final Pattern COLUMNS = Pattern.compile(COLUMN + ":" + COLUMN);
  private static final Pattern ROWS = Pattern.compile(ROW + ":" + ROW);

  /** Reads {@code B3} (open-ended), {@code B3:F35}, {@code B3:F}, {@code A:D} or {@code 3:10}. */
  public static Optional<CellRange> parse(String text) {
    Matcher cells = CELLS.matcher(text);
    if (cells.matches()) {
      return between(
          row(cells.group(2)), column(cells.group(1)), row(cells.group(4)), column(cells.group(3)));
    }
    Matcher columns = COLUMNS.matcher(text);
    if (columns.matches()) {
      return between(OPEN_START, column(columns.group(1)), OPEN_END, column(columns.group(2)));
    }
    Matcher rows = ROWS.matcher(text);
    return rows.matches()
        ? between(row(rows.group(1)), OPEN_START, row(rows.group(2)), OPEN_END)
        : Optional.empty();
  }

  /** Reads a range as files store it, where {@code B3} is that one cell. */
  public static Optional<CellRange> parseReference(String text) {
    return parse(text.contains(":") ? text : text + ":" + text);
  }

  /** A closed range as files store it, such as {@code B3:F35}. */
  public String reference() {
    return CellAddress.of(firstRow, firstColumn) + ":" + CellAddress.of(lastRow, lastColumn);
  }

  public boolean overlaps(CellRange other) {
    return firstRow <= other.lastRow
        && other.firstRow <= lastRow
        && firstColumn <= other.lastColumn
        && other.firstColumn <= lastColumn;
  }

  /** This range with another last row. */
  public CellRange downTo(int row) {
    return new CellRange(firstRow, firstColumn, row, lastColumn);
  }

  /** This range, starting where another does on the sides that were left open. */
  public CellRange startingAsIn(CellRange other) {
    return new CellRange(
        firstRow == OPEN_START ? other.firstRow : firstRow,
        firstColumn == OPEN_START ? other.firstColumn : firstColumn,
        lastRow,
        lastColumn);
  }

  /**
   * Binary formats store {@code A:D} and {@code 3:10} as reaching across a grid of the given size.
   */
  public CellRange openedAtEdges(int rows, int columns) {
    boolean allRows = firstRow == 0 && lastRow == rows - 1;
    boolean allColumns = firstColumn == 0 && lastColumn == columns - 1;
    return new CellRange(
        allRows ? OPEN_START : firstRow,
        allColumns ? OPEN_START : firstColumn,
        allRows ? OPEN_END : lastRow,
        allColumns ? OPEN_END : lastColumn);
  }

  /** As {@link #parse} reads it, or empty for the whole sheet. */
  public String spelling() {
    String start =
        (firstColumn < 0 ? "" : CellAddress.letters(firstColumn))
            + (firstRow < 0 ? "" : firstRow + 1);
    String end =
        (lastColumn == OPEN_END ? "" : CellAddress.letters(lastColumn))
            + (lastRow == OPEN_END ? "" : lastRow + 1);
    return end.isEmpty() ? start : start + ":" + end;
  }

  private static int row(@Nullable String digits) {
    return digits == null ? OPEN_END : Integer.parseInt(digits) - 1;
  }

  private static int column(@Nullable String letters) {
    return letters == null ? OPEN_END : CellAddress.column(letters);
  }

  private static Optional<CellRange> between(int row, int column, int otherRow, int otherColumn) {
    CellRange range =
        new CellRange(
            Math.min(row, otherRow),
            Math.min(column, otherColumn),
            Math.max(row, otherRow),
            Math.max(column, otherColumn));
    // An end past the grid is harmless. A start there is a word such as "Jan2024000", not a cell.
    boolean onGrid =
        range.firstRow < CellAddress.MAX_ROWS && range.firstColumn < CellAddress.MAX_COLUMNS;
    return onGrid ? Optional.of(range) : Optional.empty();
  }

  public boolean contains(int row, int column) {
    return row >= firstRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
  }
}
