package dev.sheaf.table.typed;

import dev.sheaf.workbook.StoredNumbers;
import dev.sheaf.workbook.Utf8;
import java.math.BigDecimal;

/** A number as it was typed: its value and what its spelling tells. One instance is refilled. */
public final class TypedNumber {
  /** A double tells all numbers of this many digits apart. */
  static final int EXACT_DIGITS = 15;

  private static final int MOST_LONG_DIGITS = 18;
  private static final int EXPONENT_BYTES = 6;
  private static final double[] POWERS_OF_TEN =
      java.util.stream.DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

  /** What the separators say about the locale that a number was typed in. */
  public enum Punctuation {
    NONE,
    /** As in {@code 1.234}, which is also a number if point and comma swap their roles. */
    TWO_WAYS,
    ONE_WAY
  }

  private final byte[] digits = new byte[TextCursor.MOST_BYTES + EXPONENT_BYTES];
  private int digitCount;
  private long unscaled;
  int scale;
  boolean isNegative;
  boolean isWhole;
  boolean isCode;
  boolean isDressed;
  boolean isPercentage;
  boolean hasCurrency;
  Punctuation punctuation = Punctuation.NONE;

  TypedNumber() {}

  void clear() {
    digitCount = 0;
    unscaled = 0;
    scale = 0;
    isNegative = false;
    isWhole = true;
    isCode = false;
    isDressed = false;
    isPercentage = false;
    hasCurrency = false;
    punctuation = Punctuation.NONE;
  }

  void addDigit(char digit) {
    if (digitCount > 0 || digit != '0') {
      digits[digitCount++] = (byte) digit;
      unscaled = unscaled * 10 + (digit - '0');
    }
  }

  /** Whether it has more significant digits than a sheet's numbers do. */
  boolean isLong() {
    return digitCount > EXACT_DIGITS;
  }

  /** Whether the text is nothing but this number, so that a double or a long loses nothing. */
  public boolean isLossless() {
    if (isCode || isDressed || isLong()) {
      return false;
    }
    return isWhole || isZero() || Math.abs(toDouble()) >= Double.MIN_NORMAL;
  }

  /** Whether it is spelt with neither fraction nor exponent, and {@link #toLong} holds it. */
  public boolean isPlainLong() {
    return isWhole && digitCount <= MOST_LONG_DIGITS;
  }

  public boolean isZero() {
    return digitCount == 0;
  }

  public boolean isPercentage() {
    return isPercentage;
  }

  public boolean hasCurrency() {
    return hasCurrency;
  }

  public Punctuation punctuation() {
    return punctuation;
  }

  /** The value of a {@linkplain #isPlainLong plain long}. */
  public long toLong() {
    return isNegative ? -unscaled : unscaled;
  }

  /** The nearest double, or NaN for a number that is too large. */
  public double toDouble() {
    double size;
    if (isZero()) {
      size = 0;
    } else if (!isLong() && scale >= 0 && scale < POWERS_OF_TEN.length) {
      // Both operands are exact, so the quotient is rounded once.
      size = (double) unscaled / POWERS_OF_TEN[scale];
    } else {
      int end = digitCount;
      digits[end++] = 'e';
      digits[end++] = (byte) (scale > 0 ? '-' : '+');
      for (int place = 1000; place > 0; place /= 10) {
        digits[end++] = (byte) ('0' + Math.abs(scale) / place % 10);
      }
      size = StoredNumbers.parse(digits, 0, end);
    }
    return isNegative ? -size : size;
  }

  public BigDecimal toDecimal() {
    if (digitCount <= MOST_LONG_DIGITS) {
      return BigDecimal.valueOf(toLong(), scale);
    }
    BigDecimal size =
        new BigDecimal(new Utf8().set(digits, 0, digitCount).toString()).scaleByPowerOfTen(-scale);
    return isNegative ? size.negate() : size;
  }
}
