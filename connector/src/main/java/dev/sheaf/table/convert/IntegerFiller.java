package dev.sheaf.table.convert;

import dev.sheaf.table.typed.TypedNumber;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.text.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Byte, short, int and long. A fraction or an overflow is bad. */
final class IntegerFiller extends NumberFiller {
  private final int bytes;

  IntegerFiller(Target target) {
    super(target);
    bytes = target.field().dataType().defaultSize();
  }

  @Override
  boolean putNumber(SheetRow row, int cell, int at) {
    double value = row.number(cell);
    if (Math.abs(value) > Decimals.EXACT_WHOLE_NUMBERS) {
      return write(Decimals.of(value), at);
    }
    long whole = (long) value;
    return (double) whole == value && write(whole, at);
  }

  @Override
  boolean putTyped(TypedNumber number, SheetRow row, int cell, int at) {
    return number.isPlainLong() ? write(number.toLong(), at) : write(number.toDecimal(), at);
  }

  @Override
  void putFallback(int at) {
    write(0, at);
  }

  @Override
  String otherTypes() {
    return "a wider type or as string";
  }

  private boolean write(BigDecimal value, int at) {
    BigDecimal whole = value.setScale(0, RoundingMode.DOWN);
    return whole.compareTo(value) == 0
        && whole.unscaledValue().bitLength() < Long.SIZE
        && write(whole.longValue(), at);
  }

  private boolean write(long value, int at) {
    int unusedBits = Long.SIZE - Byte.SIZE * bytes;
    if (value << unusedBits >> unusedBits != value) {
      return false;
    }
    switch (bytes) {
      case Long.BYTES -> vector.putLong(at, value);
      case Integer.BYTES -> vector.putInt(at, (int) value);
      case Short.BYTES -> vector.putShort(at, (short) value);
      default -> vector.putByte(at, (byte) value);
    }
    return true;
  }
}
