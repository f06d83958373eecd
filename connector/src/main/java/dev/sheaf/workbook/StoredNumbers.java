package dev.sheaf.workbook;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/** Parses numbers as files store them: digits, a point and an exponent, in no locale. */
public final class StoredNumbers {
  private StoredNumbers() {}

  /** The nearest double, or NaN if the text is not wholly a finite number. */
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
