package dev.sheaf.workbook.text;

import dev.sheaf.testing.Contexts;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.Warnings;

/** Rows of one number cell, and their text. */
final class Cells {
  private Cells() {}

  static SheetRow emptyRow(DateSystem dates, int formatId, String... code) {
    ReadContext context = Contexts.of("book.xlsx");
    Styles.Builder styles = new Styles.Builder(context);
    for (String definition : code) {
      styles.defineFormat(formatId, definition);
    }
    styles.addStyle(formatId);
    return new SheetRow(
        new SheetContext(
            context.place(), dates, styles.build(), (index, view) -> false, new Warnings()));
  }

  static SheetRow number(double value, String code, DateSystem dates) {
    SheetRow row = emptyRow(dates, 164, code);
    row.addNumber(0, 0, value);
    return row;
  }

  static SheetRow number(double value, String code) {
    return number(value, code, DateSystem.FROM_1900);
  }

  static String text(SheetRow row, String... options) {
    return CellTexts.of(Contexts.options(options)).of(row, 0).toString();
  }
}
