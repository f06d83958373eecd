package dev.sheaf.workbook.text;

import dev.sheaf.workbook.Utf8Builder;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Digits with an exponent. Under {@code ##0.0E+0} the exponent is a multiple of three. */
final class Scientific implements NumberLayout.Digits {
  private final Placeholders mantissa;
  private final char letter;
  private final boolean showsPlus;
  private final int exponentDigits;

  /** The exponent's code is like {@code E+00}. */
  Scientific(Placeholders mantissa, String exponent) {
    this.mantissa = mantissa;
    letter = exponent.charAt(0);
    showsPlus = exponent.charAt(1) == '+';
    exponentDigits = (int) exponent.chars().filter(c -> c == '0').count();
  }

  @Override
  public boolean append(double size, Utf8Builder out) {
    int exponent = size == 0 ? 0 : exponentOf(Decimals.toExcelPrecision(size));
    mantissa.append(size, -exponent, out);
    out.append(letter);
    if (exponent < 0 || showsPlus) {
      out.append(exponent < 0 ? '-' : '+');
    }
    out.appendDigits(Math.abs(exponent), exponentDigits);
    return size != 0;
  }

  private int exponentOf(BigDecimal size) {
    // Rounding can carry into a new digit, as from 9.999 to 10.00.
    int scale = mantissa.fractionPlaces() - unroundedExponentOf(size);
    return unroundedExponentOf(size.setScale(scale, RoundingMode.HALF_UP));
  }

  private int unroundedExponentOf(BigDecimal size) {
    int magnitude = size.precision() - size.scale() - 1;
    int step = mantissa.wholePlaces();
    return step == 0 ? magnitude + 1 : Math.floorDiv(magnitude, step) * step;
  }
}
