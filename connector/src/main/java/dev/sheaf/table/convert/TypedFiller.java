package dev.sheaf.table.convert;

import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;

/** A column of any type but string: its text cells are trimmed and parsed. */
abstract class TypedFiller extends ColumnFiller {
  TypedFiller(Target target) {
    super(target);
  }

  @Override
  final Outcome putText(SheetRow row, int cell, int at) {
    Utf8 text = row.text(cell);
    return conversion.nulls.isBlankOrNull(text)
        ? Outcome.NULL
        : Outcome.of(putParsed(text.toString(), row, cell, at));
  }

  abstract boolean putParsed(String text, SheetRow row, int cell, int at);
}
