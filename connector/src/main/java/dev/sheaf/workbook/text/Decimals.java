package dev.sheaf.workbook.text;

import static dev.sheaf.workbook.StoredNumbers.powerOfTen;

import dev.sheaf.workbook.StoredNumbers;
import dev.sheaf.workbook.Utf8Builder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Doubles as the decimals that people typed: whole numbers exact, fractions to Excel's 15 digits.
 */
public final class Decimals {
  /** Below this, doubles hold every whole number. */
  public static final double EXACT_WHOLE_NUMBERS = 0x1p53;

  private static final int DIGITS = 15;
  private static final MathContext EXCEL_PRECISION = new MathContext(DIGITS, RoundingMode.HALF_UP);
  private static final int MOST_FAST_SCALE = StoredNumbers.MOST_QUICK_DIGITS;

  private Decimals() {}

  public static BigDecimal of(double value) {
    if (value != Math.rint(value)) {
      return toExcelPrecision(value).stripTrailingZeros();
    }
    if (Math.abs(value) <= EXACT_WHOLE_NUMBERS) {
      return BigDecimal.valueOf((long) value);
    }
    // Up here a double stands for many whole numbers. The shortest of them is the one that was
    // typed.
    for (int digits = DIGITS; ; digits++) {
      BigDecimal candidate = new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN));
      if (candidate.doubleValue() == value) {
        return candidate.stripTrailingZeros();
      }
    }
  }

  /** Appends {@link #of} in plain digits, with an exponent only outside 1e-15 to 1e21. */
  static void append(double value, Utf8Builder out) {
    if (value < 0) {
      out.append('-');
    }
    double size = Math.abs(value);
    long whole = (long) size;
    if (size <= EXACT_WHOLE_NUMBERS && (double) whole == size) {
      out.appendDigits(whole, 1);
    } else if (size >= 1e-4 && size < 1e15) {
      appendFraction(size, out);
    } else {
      appendAnySize(size, out);
    }
  }

  /** Scales to 15 digits before the point and rounds there. */
  private static void appendFraction(double size, Utf8Builder out) {
    // The binary exponent times log 2 gives the decimal one, or one less.
    int scale = Math.min(MOST_FAST_SCALE, DIGITS - 1 - ((Math.getExponent(size) * 1233) >> 12));
    while (size * (double) powerOfTen(scale) >= 1e15) {
      scale--;
    }
    double scaled = size * (double) powerOfTen(scale);
    long digits = (long) scaled;
    double rest = scaled - (double) digits;
    if (rest == 0.5) {
      // The product was rounded, so its exact value may lie on either side of the half.
      digits += Math.fma(size, (double) powerOfTen(scale), -scaled) >= 0 ? 1 : 0;
    } else {
      digits += (long) (2 * rest);
    }
    long whole = (long) size;
    long fraction = digits - whole * powerOfTen(scale);
    if (fraction == 0 || fraction == powerOfTen(scale)) {
      out.appendDigits(fraction == 0 ? whole : whole + 1, 1);
      return;
    }
    int places = scale;
    if (fraction % 100_000_000 == 0) {
      fraction /= 100_000_000;
      places -= 8;
    }
    out.appendDigits(whole, 1).append('.').appendDigits(fraction, places);
    int end = out.length();
    while (out.bytes()[end - 1] == '0') {
      end--;
    }
    out.truncate(end);
  }

  private static void appendAnySize(double size, Utf8Builder out) {
    BigDecimal decimal = of(size);
    out.append(size >= 1e-15 && size <= 1e21 ? decimal.toPlainString() : decimal.toString());
  }

  static BigDecimal toExcelPrecision(double value) {
    return new BigDecimal(value, EXCEL_PRECISION);
  }

  /**
   * Appends the digits of a size times a power of ten, rounded as Excel does: to 15 digits, then
   * half up to a whole number. Zero has only its padding for digits, and gives false.
   */
  static boolean appendRounded(double size, int power, int leastDigits, Utf8Builder out) {
    if (power >= 0 && power <= MOST_FAST_SCALE) {
      double scaled = size * (double) powerOfTen(power);
      // Near a half the first rounding decides the second. From 5e13 up, everything is that near.
      if (Math.abs(scaled - Math.floor(scaled) - 0.5) > scaled * 1e-14) {
        long rounded = Math.round(scaled);
        if (rounded != 0 || leastDigits > 0) {
          out.appendDigits(rounded, leastDigits);
        }
        return rounded != 0;
      }
    }
    BigDecimal rounded =
        toExcelPrecision(size).scaleByPowerOfTen(power).setScale(0, RoundingMode.HALF_UP);
    String digits = rounded.signum() == 0 ? "" : rounded.toPlainString();
    out.append("0".repeat(Math.max(0, leastDigits - digits.length()))).append(digits);
    return !digits.isEmpty();
  }
}
