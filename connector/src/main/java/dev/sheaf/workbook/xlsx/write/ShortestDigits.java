package dev.sheaf.workbook.xlsx.write;

import dev.sheaf.workbook.Utf8Builder;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Spells a double in the fewest digits that read back as the same double. */
final class ShortestDigits {
  /** All the powers of ten that a double holds exactly. */
  private static final double[] SCALES = DoubleStream.iterate(1, n -> n * 10).limit(23).toArray();

  private static final long[] POWERS = LongStream.iterate(1, n -> n * 10).limit(19).toArray();

  private ShortestDigits() {}

  static void append(double value, Utf8Builder out) {
    if (value < 0) {
      out.append('-');
    }
    double size = Math.abs(value);
    if (size < 1e15 && size == Math.rint(size)) {
      out.appendDigits((long) size, 1);
    } else if (size >= 1e-5 && size < 1e15) {
      appendFraction(size, out);
    } else {
      // Rare, slower, and now and then a digit longer than need be.
      out.append(Double.toString(size));
    }
  }

  /**
   * Scales to 17 digits before the point, which always suffice. The product and its rounding error
   * are together exact, so they tell whether 15 or 16 digits lie nearer than any other double.
   */
  private static void appendFraction(double size, Utf8Builder out) {
    // 1233 / 4096 is just below the logarithm of 2.
    int places = Math.min(SCALES.length - 1, 17 - ((Math.getExponent(size) * 1233) >> 12));
    while (size * SCALES[places] >= 1e17) {
      places--;
    }
    double product = size * SCALES[places];
    double error = Math.fma(size, SCALES[places], -product);
    double reach = Math.ulp(Math.nextDown(size)) * SCALES[places] * 0.499_999_999;
    long floor = (long) product + (long) Math.floor(error);
    double rest = error - Math.floor(error);
    long digits = (floor + 50) / 100 * 100;
    if (Math.abs((double) (digits - floor) - rest) >= reach) {
      digits = (floor + 5) / 10 * 10;
      if (Math.abs((double) (digits - floor) - rest) >= reach) {
        digits = floor + (rest < 0.5 ? 0 : 1);
      }
    }
    for (; places > 4 && digits % 10_000 == 0; places -= 4) {
      digits /= 10_000;
    }
    for (; places > 1 && digits % 10 == 0; places--) {
      digits /= 10;
    }
    long whole = (long) size;
    out.appendDigits(whole, 1)
        .append('.')
        .appendDigits(whole == 0 ? digits : digits - whole * POWERS[places], places);
  }
}
