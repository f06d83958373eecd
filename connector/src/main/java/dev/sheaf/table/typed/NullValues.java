package dev.sheaf.table.typed;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.StoredNumbers;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.text.Decimals;
import org.jspecify.annotations.Nullable;

/** The option {@code nullValue}. */
public final class NullValues {
  private final @Nullable Utf8 text;

  /**
   * The number that is spelt like the text, as {@code -999} is, or else NaN, which equals nothing.
   */
  private final double number;

  public NullValues(Options options) {
    text = options.find(ReadOptions.NULL_VALUE).map(Utf8::of).orElse(null);
    number = text == null ? Double.NaN : numberSpelt(text);
  }

  private static double numberSpelt(Utf8 text) {
    double value = StoredNumbers.parse(text);
    return !Double.isNaN(value) && Decimals.of(value).toPlainString().equals(text.toString())
        ? value
        : Double.NaN;
  }

  public boolean isNull(double value) {
    return value == number;
  }

  public boolean isNull(Utf8 value) {
    return text != null && text.sameAs(value);
  }

  /** Trims the view, as is right for any column but a string. */
  public boolean isBlankOrNull(Utf8 value) {
    return isNull(value) || value.trimStart().trimEnd().isEmpty() || isNull(value);
  }
}
