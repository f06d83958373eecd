package dev.sheaf.workbook.poi;

import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.Formula;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import java.util.Collections;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.Set;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.jspecify.annotations.Nullable;

/** Lays calculated results over a sheet's stored rows. Each keeps its cell's number format. */
final class RecalculatedCursor implements DetailCursor {
  private final Grid grid;
  private final Iterator<Grid.Line> lines;

  /** The stored sheet, kept in step for its details. Null if none are wanted. */
  private final @Nullable DetailCursor details;

  private int detailsRow = -1;
  private @Nullable SheetRow row;

  RecalculatedCursor(Grid grid, @Nullable DetailCursor details) {
    this.grid = grid;
    this.details = details;
    lines = grid.lines().iterator();
  }

  @Override
  public @Nullable SheetRow next() {
    if (!lines.hasNext()) {
      advanceDetails(Integer.MAX_VALUE);
      return null;
    }
    Grid.Line line = lines.next();
    SheetRow stored = line.stored;
    advanceDetails(stored.index());
    if (row == null) {
      row = stored.sibling();
    }
    row.start(stored.index(), stored.isHidden());
    for (int at = 0; at < stored.size(); at++) {
      GridCell cell = line.cells[at];
      grid.calculator().settle(cell);
      if (cell.state == GridCell.State.CALCULATED) {
        add(row, cell, stored.style(at));
      } else {
        row.addFrom(stored, at, stored.column(at));
      }
    }
    return row;
  }

  private void advanceDetails(int index) {
    while (details != null && detailsRow < index) {
      SheetRow next = details.next();
      detailsRow = next == null ? Integer.MAX_VALUE : next.index();
    }
  }

  private static void add(SheetRow row, GridCell cell, int style) {
    int column = cell.getColumnIndex();
    switch (cell.getCachedFormulaResultType()) {
      // Excel has no negative zero.
      case NUMERIC -> row.addNumber(column, style, cell.getNumericCellValue() + 0.0);
      case STRING -> row.addText(column, style, cell.getStringCellValue());
      case BOOLEAN -> row.addBoolean(column, style, cell.getBooleanCellValue());
      case ERROR ->
          row.addError(column, style, Utf8.of(ErrorEval.getText(cell.getErrorCellValue())));
      default -> row.addNumber(column, style, 0);
    }
    row.markResult(column);
  }

  @Override
  public @Nullable Formula formula(int row, int column) {
    GridCell cell = grid.getCell(row, column);
    return cell == null ? null : cell.formula;
  }

  @Override
  public Set<Detail> missing() {
    return details == null ? Set.of() : details.missing();
  }

  @Override
  public NavigableMap<Long, String> comments() {
    return details == null ? Collections.emptyNavigableMap() : details.comments();
  }

  @Override
  public @Nullable String link(int row, int column) {
    return details == null ? null : details.link(row, column);
  }

  @Override
  public @Nullable String fill(int row, int column) {
    return details == null ? null : details.fill(row, column);
  }

  @Override
  public boolean hidesCommentedRow(int row) {
    return details != null && details.hidesCommentedRow(row);
  }

  @Override
  public void close() {
    if (details != null) {
      details.close();
    }
  }
}
