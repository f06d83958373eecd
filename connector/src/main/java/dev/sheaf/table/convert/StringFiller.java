package dev.sheaf.table.convert;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;

/** Any cell has a text, so none is bad here. */
final class StringFiller extends ColumnFiller {
  private final boolean trimsStart;
  private final boolean trimsEnd;

  StringFiller(Target target) {
    super(target);
    trimsStart = context.options.get(ReadOptions.IGNORE_LEADING_WHITE_SPACE);
    trimsEnd = context.options.get(ReadOptions.IGNORE_TRAILING_WHITE_SPACE);
  }

  @Override
  boolean putNumber(SheetRow row, int cell, int at) {
    write(trim(context.texts.of(row, cell)), at);
    return true;
  }

  @Override
  boolean putBoolean(SheetRow row, int cell, int at) {
    return putNumber(row, cell, at);
  }

  @Override
  Outcome putText(SheetRow row, int cell, int at) {
    return context.waiting.add(row, cell, this, at)
        ? Outcome.VALUE
        : put(context.texts.of(row, cell), at);
  }

  /** Puts the text of a cell that was counted as a value when its row was converted. */
  void putLate(Utf8 text, int at) {
    if (put(text, at) == Outcome.NULL) {
      vector.putNull(at);
    }
  }

  private Outcome put(Utf8 text, int at) {
    if (context.nulls.isNull(text)
        || context.nulls.isNull(trim(text))
        || (text.isEmpty() && context.emptyIsNull())) {
      return Outcome.NULL;
    }
    write(text, at);
    return Outcome.VALUE;
  }

  @Override
  void putFallback(int at) {
    write(new Utf8(), at);
  }

  private Utf8 trim(Utf8 text) {
    Utf8 fromStart = trimsStart ? text.trimStart() : text;
    return trimsEnd ? fromStart.trimEnd() : fromStart;
  }

  private void write(Utf8 text, int at) {
    vector.putByteArray(at, text.bytes(), text.start(), text.length());
    context.countText(text.length());
  }
}
