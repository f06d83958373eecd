package dev.sheaf.table.typed;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.CellType;
import dev.sheaf.workbook.Utf8;
import org.jspecify.annotations.Nullable;

/** Numbers typed as text, in the separators of {@code locale}. All text must be trimmed. */
public final class TypedNumbers {
  private static final Utf8 INFINITY = Utf8.of("Infinity");
  private static final Utf8 MINUS_INFINITY = Utf8.of("-Infinity");

  private final NumberScanner scanner = new NumberScanner();
  private final Separators separators;
  private final Utf8 nan;
  private final Utf8 positiveInf;
  private final Utf8 negativeInf;

  public TypedNumbers(Options options) {
    separators =
        options
            .find(ReadOptions.NUMBER_LOCALE)
            .or(() -> options.find(ReadOptions.LOCALE))
            .map(Separators::of)
            .orElse(Separators.ENGLISH);
    nan = Utf8.of(options.get(ReadOptions.NAN_VALUE));
    positiveInf = Utf8.of(options.get(ReadOptions.POSITIVE_INF));
    negativeInf = Utf8.of(options.get(ReadOptions.NEGATIVE_INF));
  }

  /**
   * The number that a cell's text spells, valid until the next call, or null. No program groups
   * digits in a malformed number cell, so a comma there is a decimal comma or nothing.
   */
  public @Nullable TypedNumber parse(Utf8 text, CellType type) {
    TypedNumber number = scanner.scan(text, separators, type != CellType.MALFORMED);
    if (number != null || separators.decimal() == '.') {
      return number;
    }
    // Numbers too long for a cell are written as text, with a point whatever the locale.
    number = scanner.scan(text, Separators.ENGLISH, false);
    return number != null && number.isLong() ? number : null;
  }

  /**
   * The date serial that text spells, or NaN. It has five digits before any fraction, since 2024,
   * 12.03 and 202403 are more likely parts of dates.
   */
  public double serial(Utf8 text) {
    TypedNumber number = scanner.scan(text, separators, false);
    if (number == null) {
      number = scanner.scan(text, Separators.ENGLISH, false);
    }
    double serial =
        number == null || number.isCode || number.isDressed ? Double.NaN : number.toDouble();
    return serial >= 10_000 && serial < 100_000 ? serial : Double.NaN;
  }

  /** NaN or an infinity, if the text is the word for one. */
  public @Nullable Double nonFinite(Utf8 text) {
    if (text.sameAs(nan)) {
      return Double.NaN;
    } else if (text.sameAs(positiveInf) || text.sameAs(INFINITY)) {
      return Double.POSITIVE_INFINITY;
    } else if (text.sameAs(negativeInf) || text.sameAs(MINUS_INFINITY)) {
      return Double.NEGATIVE_INFINITY;
    }
    return null;
  }
}
