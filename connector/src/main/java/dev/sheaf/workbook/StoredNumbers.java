package dev.sheaf.workbook;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/** Parses numbers as files store them: digits, a point and an exponent, in no locale. */
public final class StoredNumbers {
  private StoredNumbers() {}

  /** The nearest double, or NaN if the text is not wholly a finite number. */
  public static double parse(byte[] bytes, int start, int length) {
    // The parser follows Java's grammar, which also has "1d", "1f", "0x1p3" and "Infinity".
    if (length == 0 || bytes[start + length - 1] > '9' || isHexadecimal(bytes, start, length)) {
      return Double.NaN;
    }
    try {
      double value = JavaDoubleParser.parseDouble(bytes, start, length);
      return Double.isInfinite(value) ? Double.NaN : value;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static boolean isHexadecimal(byte[] bytes, int start, int length) {
    return length > 3 && ((bytes[start + 1] | 0x20) == 'x' || (bytes[start + 2] | 0x20) == 'x');
  }
}
