package dev.sheaf.table;

import dev.sheaf.table.find.Cells;
import dev.sheaf.workbook.PresetWorkbook;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.SourceLines;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.text.CellTexts;
import dev.sheaf.workbook.text.ValueText;
import org.jspecify.annotations.Nullable;

/** The text that stands for a faulty row of one sheet in the corrupt-record column. */
final class CorruptRecords {
  private final CellTexts texts = new CellTexts(new ValueText());
  private final @Nullable SourceLines lines;
  private final int firstColumn;
  private final int lastColumn;

  CorruptRecords(Workbook book, int firstColumn, int lastColumn) {
    lines = book instanceof PresetWorkbook preset ? preset.lines() : null;
    this.firstColumn = firstColumn;
    this.lastColumn = lastColumn;
  }

  /** Null for a sound row. */
  @Nullable String of(SheetRow row, boolean hasBadCells) {
    if (lines != null) {
      return hasBadCells || lines.isMalformed(row.index()) ? lines.text(row.index()) : null;
    }
    return hasBadCells ? asCsv(row) : null;
  }

  private String asCsv(SheetRow row) {
    StringBuilder line = new StringBuilder();
    int column = firstColumn;
    int end = Cells.end(row, lastColumn);
    for (int cell = row.firstCellFrom(firstColumn); cell < end; cell++) {
      line.append(",".repeat(row.column(cell) - column));
      column = row.column(cell);
      String text = texts.of(row, cell).toString();
      boolean needsQuotes =
          text.chars().anyMatch(c -> c == ',' || c == '"' || c == '\n' || c == '\r');
      line.append(needsQuotes ? '"' + text.replace("\"", "\"\"") + '"' : text);
    }
    return line.append(",".repeat(lastColumn - column)).toString();
  }
}
