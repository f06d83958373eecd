package dev.sheaf.table.convert;

import dev.sheaf.workbook.SheetRow;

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
  boolean putParsed(String text, SheetRow row, int cell, int at) {
    return write(
        text.equalsIgnoreCase("true") || text.equals("1"),
        text.equalsIgnoreCase("false") || text.equals("0"),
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
