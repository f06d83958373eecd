package dev.sheaf.table.convert;

import dev.sheaf.options.Options;
import dev.sheaf.options.ParseMode;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.infer.Sample;
import dev.sheaf.table.typed.Cures;
import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.CellType;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.text.CellTexts;
import dev.sheaf.workbook.text.ValueText;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Applies the parse mode to cells that do not convert. */
final class BadCells {
  private final ParseMode mode;

  /** Null unless a sample gave the types and no mode is set. */
  private final @Nullable Sample sample;

  private final String widening;
  private final Warnings warnings;
  private final CellTexts texts = new CellTexts(new ValueText());
  private long count;

  BadCells(Options options, boolean schemaIsInferred, Warnings warnings) {
    this.warnings = warnings;
    mode = options.get(ReadOptions.MODE);
    widening = Sample.widening(options).orElse("");
    boolean isSampled =
        schemaIsInferred && options.get(ReadOptions.INFER_SCHEMA) && !widening.isEmpty();
    sample = isSampled && !options.has(ReadOptions.MODE) ? new Sample(options) : null;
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

  /** Fails on a cell that would have changed its column's type, had the sample held it. */
  void checkSample(SheetRow row, int cell, ColumnFiller column) {
    if (sample != null && sample.contradicts(column.field().dataType(), row, cell)) {
      throw misled(row, cell, column);
    }
  }

  private SheafException misled(SheetRow row, int cell, ColumnFiller column) {
    return row.place(cell)
        .failure(
            quoted(row, cell)
                + " does not fit the type "
                + column.field().dataType().simpleString()
                + ", which column \""
                + column.field().name()
                + "\" was given from a sample. Infer the schema again with "
                + widening
                + ", or set mode=PERMISSIVE to keep the type, with null for what does not"
                + " convert.");
  }

  void report(SheetRow row, int cell, ColumnFiller column) {
    count++;
    if (sample != null) {
      throw misled(row, cell, column);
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

  private String quoted(SheetRow row, int cell) {
    String text = texts.of(row, cell).toString();
    if (row.type(cell) == CellType.NUMBER
        && !text.contains(".")
        && row.meaning(cell) == CellFormat.Kind.NUMBER
        && row.number(cell) % 1 != 0) {
      // Its 15 digits look whole, and would not show what is wrong.
      text = BigDecimal.valueOf(row.number(cell)).toString();
    }
    return Cures.quote(text);
  }

  private String cause(SheetRow row, int cell, ColumnFiller column) {
    return quoted(row, cell)
        + " is not a valid "
        + column.field().dataType().simpleString()
        + " for column \""
        + column.field().name()
        + "\"";
  }
}
