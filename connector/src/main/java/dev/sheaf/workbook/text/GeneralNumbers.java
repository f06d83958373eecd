package dev.sheaf.workbook.text;

import dev.sheaf.workbook.Utf8Builder;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.jspecify.annotations.Nullable;

/** General and fractions, by POI, behind a fast path for the numbers that General shows in full. */
final class GeneralNumbers {
  private static final double FIRST_WITH_EXPONENT = 1e11;
  private static final double FIRST_WITHOUT_EXPONENT = 1e-4;
  private static final int GENERAL_DIGITS = 10;

  /** No fraction is left in a number this large, and POI's whole part would overflow. */
  private static final double FIRST_WITHOUT_FRACTION = 1e15;

  private final char point;

  private final Utf8Builder digits = new Utf8Builder();
  private @Nullable DataFormatter poi;

  GeneralNumbers(Locale locale) {
    point = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
  }

  /** False if the number is zero. */
  boolean append(double size, Utf8Builder out) {
    if (size < FIRST_WITH_EXPONENT && size == Math.rint(size)) {
      out.appendDigits((long) size, 1);
    } else if (size < 1e9 && (size >= 0.1 || Math.rint(size * 1e9) / 1e9 == size)) {
      appendWithPoint(size, out);
    } else if (size < FIRST_WITHOUT_EXPONENT) {
      // POI would cut these off after ten places, and show 1.5E-10 as 0.0000000002.
      out.append(poi().formatRawCellContents(size, -1, "0.#####E+00").replace('.', point));
    } else {
      out.append(poi().formatRawCellContents(size, 0, "General").replace('.', point));
    }
    return size != 0;
  }

  private void appendWithPoint(double size, Utf8Builder out) {
    int places = GENERAL_DIGITS;
    for (double bound = 1; size >= bound; bound *= 10) {
      places--;
    }
    Decimals.appendRounded(size, places, places + 1, digits.clear());
    int wholeDigits = digits.length() - places;
    while (places > 0 && digits.bytes()[wholeDigits + places - 1] == '0') {
      places--;
    }
    out.append(digits.bytes(), 0, wholeDigits);
    if (places > 0) {
      out.appendCodePoint(point);
      out.append(digits.bytes(), wholeDigits, places);
    }
  }

  /** False if the number came out as zero. The code is like {@code # ?/??} or {@code ?/8}. */
  boolean appendFraction(double size, String code, Utf8Builder out) {
    if (size >= FIRST_WITHOUT_FRACTION) {
      return append(size, out);
    }
    // POI's search for a denominator overflows on a tiny remainder, and then logs a warning.
    double value = size % 1 < 1e-6 ? Math.floor(size) : size;
    String text = poi().formatRawCellContents(value, -1, code);
    out.append(text);
    boolean isWhole = text.indexOf('/') < 0;
    if (isWhole && code.startsWith("?/?")) {
      // Without a place for the whole part, Excel keeps the bar.
      out.append("/1");
    }
    return !text.equals("0") && !text.startsWith("0/");
  }

  /** Always in one locale: some others have their own digits and exponent signs, unlike Excel. */
  private DataFormatter poi() {
    if (poi == null) {
      poi = new DataFormatter(Locale.US);
    }
    return poi;
  }
}
