package dev.sheaf.workbook.poi;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.Formula;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** One sheet in memory, as POI's formula engine sees it. */
final class Grid implements EvaluationSheet {
  private static final int BYTES_PER_ROW = 64;
  private static final int BYTES_PER_CELL = 72;
  private static final int BYTES_PER_TEXT = 64;

  /** A stored row, and its cells in the same order. */
  static final class Line {
    final SheetRow stored;
    GridCell[] cells;

    Line(SheetRow stored, GridCell[] cells) {
      this.stored = stored;
      this.cells = cells;
    }
  }

  private final Sheet sheet;
  private final Place place;
  private final Calculator calculator;
  private final Budget memory;
  private final List<Line> lines = new ArrayList<>();
  private final Map<Integer, Line> byIndex = new HashMap<>();
  private final NavigableSet<Integer> hiddenRows = new TreeSet<>();
  private int lastRow = -1;

  Grid(Sheet sheet, Place place, Calculator calculator, Budget memory) {
    this.sheet = sheet;
    this.place = place;
    this.calculator = calculator;
    this.memory = memory;
  }

  void load(DetailCursor cursor) {
    Set<Formula> arrays = new LinkedHashSet<>();
    for (SheetRow row = cursor.next(); row != null; row = cursor.next()) {
      GridCell[] cells = new GridCell[row.size()];
      for (int at = 0; at < cells.length; at++) {
        Formula formula = cursor.formula(row.index(), row.column(at));
        if (formula != null) {
          memory.spend(BYTES_PER_TEXT + (long) formula.text().length());
          if (formula.array() != null) {
            arrays.add(formula);
          }
        }
        cells[at] = new GridCell(this, row.index(), row.column(at), formula, valueOf(row, at));
      }
      memory.spend(BYTES_PER_ROW + row.footprint() + (long) BYTES_PER_CELL * cells.length);
      add(new Line(row.copy(), cells));
    }
    int stored = lines.size();
    arrays.forEach(this::completeArray);
    if (lines.size() > stored) {
      lines.sort(Comparator.comparingInt(line -> line.stored.index()));
    }
  }

  private void add(Line line) {
    Line earlier = byIndex.get(line.stored.index());
    if (earlier == null) {
      lines.add(line);
      if (line.stored.isHidden()) {
        hiddenRows.add(line.stored.index());
      }
      byIndex.put(line.stored.index(), line);
      lastRow = Math.max(lastRow, line.stored.index());
      return;
    }
    Map<Integer, GridCell> cells = new TreeMap<>();
    Stream.of(earlier.cells, line.cells)
        .flatMap(Arrays::stream)
        .forEach(cell -> cells.put(cell.getColumnIndex(), cell));
    for (int at = 0; at < line.cells.length; at++) {
      earlier.stored.addFrom(line.stored, at, line.stored.column(at));
    }
    earlier.cells = cells.values().toArray(GridCell[]::new);
  }

  /** A program that does not calculate writes only the first cell of an array. */
  private void completeArray(Formula formula) {
    CellRange array = Objects.requireNonNull(formula.array());
    Line first = byIndex.get(array.firstRow());
    if (first == null || getCell(array.firstRow(), array.firstColumn()) == null) {
      return;
    }
    int style = first.stored.style(first.stored.firstCellFrom(array.firstColumn()));
    for (int row = array.firstRow();
        row <= Math.min(array.lastRow(), CellAddress.MAX_ROWS - 1);
        row++) {
      List<GridCell> absent = new ArrayList<>();
      for (int column = array.firstColumn();
          column <= Math.min(array.lastColumn(), CellAddress.MAX_COLUMNS - 1);
          column++) {
        if (getCell(row, column) == null) {
          absent.add(new GridCell(this, row, column, formula, null));
        }
      }
      if (!absent.isEmpty()) {
        SheetRow added = first.stored.sibling();
        added.start(row, false);
        absent.forEach(cell -> added.addUncalculated(cell.getColumnIndex(), style));
        memory.spend(BYTES_PER_ROW + added.footprint() + (long) BYTES_PER_CELL * absent.size());
        add(new Line(added.copy(), absent.toArray(GridCell[]::new)));
      }
    }
  }

  private @Nullable ValueEval valueOf(SheetRow row, int at) {
    return switch (row.type(at)) {
      case NUMBER -> new NumberEval(row.number(at));
      case BOOLEAN -> BoolEval.valueOf(row.bool(at));
      case UNCALCULATED -> null;
      case TEXT, MALFORMED -> {
        String text = row.text(at).toString();
        memory.spend(BYTES_PER_TEXT + 2L * text.length());
        yield new StringEval(text);
      }
      case ERROR -> {
        // The engine knows the classic errors only. Any other behaves in formulas as #VALUE! does.
        String text = row.text(at).toString();
        yield Arrays.stream(FormulaError.values())
            .filter(error -> error.getLongCode() >= 0 && error.getString().equals(text))
            .findFirst()
            .map(error -> ErrorEval.valueOf(error.getLongCode()))
            .orElse(ErrorEval.VALUE_INVALID);
      }
    };
  }

  boolean hasHiddenRow(int from, int to) {
    Integer hidden = hiddenRows.ceiling(from);
    return hidden != null && hidden <= to;
  }

  List<Line> lines() {
    return lines;
  }

  Sheet sheet() {
    return sheet;
  }

  Place place() {
    return place;
  }

  Calculator calculator() {
    return calculator;
  }

  @Override
  public @Nullable GridCell getCell(int row, int column) {
    Line line = byIndex.get(row);
    if (line == null) {
      return null;
    }
    int at = line.stored.firstCellFrom(column);
    return at < line.cells.length && line.stored.column(at) == column ? line.cells[at] : null;
  }

  @Override
  public int getLastRowNum() {
    return lastRow;
  }

  @Override
  public boolean isRowHidden(int row) {
    return hiddenRows.contains(row);
  }

  @Override
  public void clearAllCachedResultValues() {}
}
