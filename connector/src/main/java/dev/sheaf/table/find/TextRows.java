package dev.sheaf.table.find;

import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.text.CellTexts;
import java.util.List;

/** A table's data rows as texts, for callers that have no Spark. */
public final class TextRows implements AutoCloseable {
  private final SheetTable table;
  private final CellTexts texts;
  private final Warnings warnings;
  private final int width;

  /** Takes the text of a cell, which is valid only during the call. */
  public interface Sink {
    void accept(int position, Utf8 text);
  }

  public TextRows(Workbook book, Area area, ReadContext context) {
    texts = CellTexts.of(context.options());
    warnings = context.warnings();
    table = TableFinder.open(book, area, List.of(), context);
    width = table.width();
  }

  /** The width of the table's top. A later row may be wider. */
  public int width() {
    return width;
  }

  /** Hands over the next row's cells from left to right. False at the end. */
  public boolean next(Sink sink) {
    SheetRow row = table.next();
    if (row == null) {
      return false;
    }
    int end = Cells.end(row, table.range().lastColumn());
    for (int cell = row.firstCellFrom(table.range().firstColumn()); cell < end; cell++) {
      int stray = cell;
      if (row.isUncalculated(cell)) {
        CellWarnings.uncalculated(warnings, row, cell);
      } else if (row.column(cell) >= table.firstColumn()) {
        sink.accept(row.column(cell) - table.firstColumn(), texts.of(row, cell));
      } else {
        warnings.add(
            "cells left of the table",
            () ->
                row.place(stray)
                    + ": this value lies left of the table and is not read. Give dataAddress a"
                    + " start cell.");
      }
    }
    return true;
  }

  @Override
  public void close() {
    table.close();
  }
}
