package dev.sheaf.workbook;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigInteger;
import java.util.stream.LongStream;

/** Parses numbers as files store them: digits, a point and an exponent, in no locale. */
public final class StoredNumbers {
  /** What a long holds. */
  public static final int MOST_QUICK_DIGITS = 18;

  private static final long[] POWERS_OF_TEN =
      LongStream.iterate(1, n -> n * 10).limit(MOST_QUICK_DIGITS + 1).toArray();

  /** For each power of ten, the first 63 bits of its reciprocal. */
  private static final long[] RECIPROCALS =
      LongStream.of(POWERS_OF_TEN)
          .map(
              power ->
                  BigInteger.ONE
                      .shiftLeft(reciprocalShift(power))
                      .divide(BigInteger.valueOf(power))
                      .longValueExact())
          .toArray();

  private StoredNumbers() {}

  public static long powerOfTen(int exponent) {
    return POWERS_OF_TEN[exponent];
  }

  /**
   * The double nearest to a whole number and a fraction of so many places, or NaN if that is too
   * close to call. It serves a scanner that has the digits' values already.
   */
  public static double ofParts(long whole, long fraction, int places) {
    long power = POWERS_OF_TEN[places];
    long digits = whole * power + fraction;
    if (digits <= 1L << 53) {
      // Both are exact as doubles, so the division rounds once.
      return (double) digits / (double) power;
    }
    int shift = Long.numberOfLeadingZeros(digits) - 1;
    // Two truncations leave the product under 2 too low. If both ends round alike, so does the
    // truth.
    long product = Math.multiplyHigh(digits << shift, RECIPROCALS[places]);
    double scaled = (double) product;
    long exponent = (long) Long.SIZE - shift - reciprocalShift(power);
    return scaled == (double) (product + 2)
        ? Double.longBitsToDouble(Double.doubleToRawLongBits(scaled) + (exponent << 52))
        : Double.NaN;
  }

  private static int reciprocalShift(long power) {
    return 62 + Long.SIZE - Long.numberOfLeadingZeros(power - 1);
  }

  /** The nearest double, or NaN if the text is not wholly a finite number. */
  public static double parse(Utf8 text) {
    return parse(text.bytes(), text.start(), text.length());
  }

  /** The same for a part of an array. */
  public static double parse(byte[] bytes, int start, int length) {
    // The parser follows Java's grammar, which also has "1d", "1f", "0x1p3" and "Infinity".
    for (int at = start; at < start + length; at++) {
      if (bytes[at] > '9' && (bytes[at] | 0x20) != 'e') {
        return Double.NaN;
      }
    }
    try {
      double value = JavaDoubleParser.parseDouble(bytes, start, length);
      return Double.isInfinite(value) ? Double.NaN : value;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
