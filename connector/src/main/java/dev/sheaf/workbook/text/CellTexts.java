package dev.sheaf.workbook.text;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;

/** Spells a cell of any type. An instance serves one thread. */
public final class CellTexts {
  private final NumberText numbers;
  private final Utf8Builder buffer = new Utf8Builder();
  private final Utf8 view = new Utf8();

  public CellTexts(NumberText numbers) {
    this.numbers = numbers;
  }

  /** The spelling that {@code cellText} and {@code locale} ask for. */
  public static CellTexts of(Options options) {
    return new CellTexts(
        switch (options.get(ReadOptions.CELL_TEXT)) {
          case VALUE -> new ValueText();
          case DISPLAY -> new DisplayText(options.get(ReadOptions.LOCALE));
        });
  }

  /** The cell's text, valid until the next call here or on the row. */
  public Utf8 of(SheetRow row, int cell) {
    return switch (row.type(cell)) {
      case TEXT, ERROR, MALFORMED -> row.text(cell);
      case NUMBER -> {
        numbers.append(row, cell, buffer.clear());
        yield buffer.view(view);
      }
      case BOOLEAN -> buffer.clear().append(row.bool(cell) ? "TRUE" : "FALSE").view(view);
      case UNCALCULATED -> buffer.clear().view(view);
    };
  }
}
