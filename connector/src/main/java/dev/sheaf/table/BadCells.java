package dev.sheaf.table;

import dev.sheaf.options.Options;
import dev.sheaf.options.ParseMode;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.convert.ColumnFiller;
import dev.sheaf.table.find.Cells;
import dev.sheaf.table.typed.Cures;
import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.CellType;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.text.CellTexts;
import dev.sheaf.workbook.text.ValueText;
import java.math.BigDecimal;

/** Applies the parse mode to cells that do not convert. */
final class BadCells {
  private final ParseMode mode;
  private final boolean blamesSample;
  private final Warnings warnings;
  private final CellTexts texts = new CellTexts(new ValueText());
  private long count;

  BadCells(Options options, boolean schemaIsInferred, Warnings warnings) {
    this.warnings = warnings;
    mode = options.get(ReadOptions.MODE);
    blamesSample =
        schemaIsInferred
            && !options.has(ReadOptions.MODE)
            && options.get(ReadOptions.INFER_SCHEMA)
            && (options.has(ReadOptions.EXCERPT_SIZE)
                || options.get(ReadOptions.SAMPLING_RATIO) < 1);
  }

  /** Whether a bad cell matters even in a column that nobody selected. */
  boolean affectWholeRow() {
    return mode != ParseMode.PERMISSIVE;
  }

  boolean dropRow() {
    return mode == ParseMode.DROPMALFORMED;
  }

  long count() {
    return count;
  }

  void report(SheetRow row, int cell, ColumnFiller column) {
    count++;
    if (blamesSample) {
      throw row.place(cell)
          .failure(
              cause(row, cell, column)
                  + ". That type was inferred from a sample: raise or remove excerptSize and"
                  + " samplingRatio, or set mode=PERMISSIVE to read such cells as null.");
    }
    if (mode == ParseMode.FAILFAST) {
      throw row.place(cell)
          .failure(
              cause(row, cell, column)
                  + ". "
                  + column.cure(row, cell)
                  + ", or set mode=PERMISSIVE to read such cells as null.");
    }
    warnings.add(
        "bad cells",
        () ->
            row.place(cell)
                + ": "
                + cause(row, cell, column)
                + (dropRow() ? ", so its row is dropped. " : ", so it is null. ")
                + column.cure(row, cell)
                + ", or set mode=FAILFAST to stop at such cells.");
  }

  private String cause(SheetRow row, int cell, ColumnFiller column) {
    String text = texts.of(row, cell).toString();
    if (row.type(cell) == CellType.NUMBER
        && !text.contains(".")
        && row.meaning(cell) == CellFormat.Kind.NUMBER
        && row.number(cell) % 1 != 0) {
      // Its 15 digits look whole, and would not show what is wrong.
      text = BigDecimal.valueOf(row.number(cell)).toString();
    }
    return Cures.quote(text)
        + " is not a valid "
        + column.field().dataType().simpleString()
        + " for column \""
        + column.field().name()
        + "\"";
  }

  /** The row's cells between two columns, as a line of CSV. */
  String recordOf(SheetRow row, int firstColumn, int lastColumn) {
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
