package dev.sheaf.table.convert;

import dev.sheaf.table.typed.TypedBooleans;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;

/** Booleans, their names as text, and 1 and 0. */
final class BooleanFiller extends TypedFiller {
  BooleanFiller(Target target) {
    super(target);
  }

  @Override
  boolean putBoolean(SheetRow row, int cell, int at) {
    return write(row.bool(cell), !row.bool(cell), at);
  }

  @Override
  boolean putNumber(SheetRow row, int cell, int at) {
    return write(row.number(cell) == 1, row.number(cell) == 0, at);
  }

  @Override
  boolean putParsed(Utf8 text, SheetRow row, int cell, int at) {
    byte digit = text.length() == 1 ? text.bytes()[text.start()] : 0;
    return write(
        digit == '1' || TypedBooleans.isTrue(text),
        digit == '0' || TypedBooleans.isFalse(text),
        at);
  }

  @Override
  void putFallback(int at) {
    vector.putBoolean(at, false);
  }

  private boolean write(boolean isTrue, boolean isFalse, int at) {
    vector.putBoolean(at, isTrue);
    return isTrue || isFalse;
  }
}
