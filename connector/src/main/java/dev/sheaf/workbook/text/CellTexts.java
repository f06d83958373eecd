package dev.sheaf.workbook.text;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;

/** Spells a cell of any type. An instance serves one thread. */
public final class CellTexts {
  private final NumberText numbers;
  private final String yes;
  private final String no;
  private final Utf8Builder buffer = new Utf8Builder();
  private final Utf8 view = new Utf8();

  public CellTexts(NumberText numbers) {
    this(numbers, "TRUE", "FALSE");
  }

  private CellTexts(NumberText numbers, String yes, String no) {
    this.numbers = numbers;
    this.yes = yes;
    this.no = no;
  }

  /** The spelling that {@code cellText} and {@code locale} ask for. */
  public static CellTexts of(Options options) {
    return switch (options.get(ReadOptions.CELL_TEXT)) {
      case VALUE -> new CellTexts(new ValueText());
      case DISPLAY ->
          new CellTexts(
              UnroundedText.over(new DisplayText(options.get(ReadOptions.LOCALE)), options));
      case JAVA ->
          new CellTexts(
              (row, cell, out) -> out.append(Double.toString(row.number(cell))), "true", "false");
    };
  }

  /** The cell's text, valid until the next call here or on the row. */
  public Utf8 of(SheetRow row, int cell) {
    return switch (row.type(cell)) {
      case TEXT, ERROR, MALFORMED -> row.text(cell);
      case NUMBER -> {
        numbers.append(row, cell, buffer.clear());
        yield buffer.view(view);
      }
      case BOOLEAN -> buffer.clear().append(row.bool(cell) ? yes : no).view(view);
      case UNCALCULATED -> buffer.clear().view(view);
    };
  }
}
