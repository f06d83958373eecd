package dev.sheaf.table.convert;

import dev.sheaf.table.typed.TypedNumber;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import org.apache.spark.sql.types.DataTypes;

/** Float and double. A number too large or too small for the type is bad. */
final class FloatingFiller extends NumberFiller {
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
  boolean putParsed(Utf8 text, SheetRow row, int cell, int at) {
    Double nonFinite = context.numbers.nonFinite(text);
    if (nonFinite == null) {
      return super.putParsed(text, row, cell, at);
    }
    write(nonFinite, at);
    return true;
  }

  @Override
  boolean putTyped(TypedNumber number, SheetRow row, int cell, int at) {
    double value = number.toDouble();
    return writeFinite(isFloat ? (float) value : value, number.isZero(), at);
  }

  @Override
  void putFallback(int at) {
    write(0, at);
  }

  private boolean writeFinite(double value, boolean isZero, int at) {
    if (!Double.isFinite(value) || (value == 0 && !isZero)) {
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
