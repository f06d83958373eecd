package dev.sheaf.table.convert;

import dev.sheaf.table.typed.Cures;
import dev.sheaf.workbook.CellType;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import org.jspecify.annotations.Nullable;

/** A column of any type but string: its text cells are trimmed and parsed. */
abstract class TypedFiller extends ColumnFiller {
  TypedFiller(Target target) {
    super(target);
  }

  @Override
  final Outcome putText(SheetRow row, int cell, int at) {
    Utf8 text = row.text(cell);
    return context.nulls.isBlankOrNull(text)
        ? Outcome.NULL
        : Outcome.of(putParsed(text, row, cell, at));
  }

  @Override
  final String cure(SheetRow row, int cell) {
    CellType type = row.type(cell);
    String cure = null;
    if (type == CellType.TEXT || type == CellType.MALFORMED) {
      Utf8 text = row.text(cell).trimStart().trimEnd();
      cure = Cures.forPlaceholder(text);
      cure = cure == null ? cureForText(text, type) : cure;
    }
    return cure == null
        ? "Read the column as " + otherTypes()
        : cure + ", read the column as string";
  }

  /** The text is trimmed, and valid until the row is asked for another. */
  abstract boolean putParsed(Utf8 text, SheetRow row, int cell, int at);

  /** The option that would read a bad text, if there is one. */
  @Nullable String cureForText(Utf8 text, CellType type) {
    return null;
  }

  /** The types that would hold a bad value. */
  String otherTypes() {
    return "string";
  }
}
