package dev.sheaf.workbook.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;

/** Spells a cell of any type. An instance serves one thread. */
public final class CellTexts {
  private final NumberText numbers;
  private final byte[][] booleans;
  private final Utf8Builder buffer = new Utf8Builder();
  private final Utf8 view = new Utf8();

  public CellTexts(NumberText numbers) {
    this(numbers, "TRUE", "FALSE");
  }

  private CellTexts(NumberText numbers, String yes, String no) {
    this.numbers = numbers;
    booleans = new byte[][] {no.getBytes(US_ASCII), yes.getBytes(US_ASCII)};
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
      case BOOLEAN -> {
        byte[] word = booleans[row.bool(cell) ? 1 : 0];
        yield view.set(word, 0, word.length);
      }
      case UNCALCULATED -> buffer.clear().view(view);
    };
  }
}
