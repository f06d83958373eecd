package dev.sheaf.table.convert;

import dev.sheaf.workbook.SheetRow;
import java.math.BigDecimal;
import org.apache.spark.sql.types.DataTypes;

/** Float and double. A number too large or too small for the type is bad. */
final class FloatingFiller extends TypedFiller {
  private final boolean isFloat;

  FloatingFiller(Target target) {
    super(target);
    isFloat = target.field().dataType().equals(DataTypes.FloatType);
  }

  @Override
  boolean putNumber(SheetRow row, int cell, int at) {
    double value = row.number(cell);
    return writeFinite(isFloat ? (float) value : value, value == 0, at);
  }

  @Override
  boolean putParsed(String text, SheetRow row, int cell, int at) {
    Double nonFinite = conversion.numbers.nonFinite(text);
    if (nonFinite != null) {
      write(nonFinite, at);
      return true;
    }
    BigDecimal value = conversion.numbers.parse(text);
    return value != null
        && writeFinite(isFloat ? value.floatValue() : value.doubleValue(), value.signum() == 0, at);
  }

  @Override
  void putFallback(int at) {
    write(0, at);
  }

  private boolean writeFinite(double value, boolean isZero, int at) {
    if (Double.isInfinite(value) || (value == 0 && !isZero)) {
      return false;
    }
    write(value, at);
    return true;
  }

  private void write(double value, int at) {
    if (isFloat) {
      vector.putFloat(at, (float) value);
    } else {
      vector.putDouble(at, value);
    }
  }
}
