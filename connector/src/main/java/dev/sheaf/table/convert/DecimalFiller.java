package dev.sheaf.table.convert;

import dev.sheaf.table.typed.TypedNumber;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.text.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;

/** Decimals. Digits past the scale are rounded with a warning; an overflow is bad. */
final class DecimalFiller extends NumberFiller {
  /** Up to here a double tells all decimals apart, and Excel shows them all. */
  private static final int EXACT_DIGITS = 15;

  private final int precision;
  private final int scale;
  private final double factor;
  private final double mostUnscaled;

  DecimalFiller(Target target, DecimalType type) {
    super(target);
    precision = type.precision();
    scale = type.scale();
    factor = scale >= 0 && scale <= EXACT_DIGITS ? Math.pow(10, scale) : Double.NaN;
    mostUnscaled = Math.pow(10, Math.min(precision, EXACT_DIGITS));
  }

  @Override
  boolean putNumber(SheetRow row, int cell, int at) {
    double value = row.number(cell);
    double unscaled = Math.rint(value * factor);
    if (Math.abs(unscaled) < mostUnscaled && unscaled / factor == value) {
      vector.putDecimal(at, Decimal.createUnsafe((long) unscaled, precision, scale), precision);
      return true;
    }
    return write(Decimals.of(value), row, cell, at);
  }

  @Override
  boolean putTyped(TypedNumber number, SheetRow row, int cell, int at) {
    return write(number.toDecimal(), row, cell, at);
  }

  @Override
  void putFallback(int at) {
    vector.putDecimal(at, Decimal.createUnsafe(0, precision, scale), precision);
  }

  @Override
  String otherTypes() {
    return "a wider decimal or as string";
  }

  private boolean write(BigDecimal value, SheetRow row, int cell, int at) {
    BigDecimal rounded = value.setScale(scale, RoundingMode.HALF_UP);
    if (rounded.precision() > precision) {
      return false;
    }
    if (rounded.compareTo(value) != 0) {
      context.warnings.add(
          "rounded decimals",
          () ->
              row.place(cell)
                  + ": "
                  + value
                  + " is rounded to "
                  + rounded.toPlainString()
                  + " for column \""
                  + field().name()
                  + "\". Give the decimal a larger scale to keep all digits.");
    }
    vector.putDecimal(at, Decimal.apply(rounded, precision, scale), precision);
    return true;
  }
}
