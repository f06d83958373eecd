package dev.sheaf.table.convert;

import dev.sheaf.table.typed.Cures;
import dev.sheaf.table.typed.TypedNumber;
import dev.sheaf.workbook.CellType;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import org.jspecify.annotations.Nullable;

/** A column that takes numbers typed as text, and tells where their spelling left a choice. */
abstract class NumberFiller extends TypedFiller {
  /** Whether the user or a cell of this sheet has shown which separator is the decimal one. */
  private boolean knowsSeparators;

  private @Nullable String doubt;

  NumberFiller(Target target) {
    super(target);
    knowsSeparators = context.hasLocale;
  }

  /** Puts a number, or gives false if the type cannot hold it. */
  abstract boolean putTyped(TypedNumber number, SheetRow row, int cell, int at);

  @Override
  boolean putParsed(Utf8 text, SheetRow row, int cell, int at) {
    TypedNumber number = context.numbers.parse(text, row.type(cell));
    if (number == null || !putTyped(number, row, cell, at)) {
      return false;
    }
    if (number.hasCurrency()) {
      context.warnings.add(
          "currency signs left out",
          () -> reading(number, row, cell) + ". Read the column as string to keep the currency.");
    } else if (number.isPercentage()) {
      context.warnings.add(
          "percentages typed as text",
          () ->
              reading(number, row, cell)
                  + ", as in Excel. Read the column as string to keep the percent sign.");
    }
    if (!knowsSeparators) {
      knowsSeparators = number.punctuation() == TypedNumber.Punctuation.ONE_WAY;
      if (doubt == null && number.punctuation() == TypedNumber.Punctuation.TWO_WAYS) {
        doubt = reading(number, row, cell);
      }
    }
    return true;
  }

  @Override
  final void endSheet() {
    String reading = doubt;
    if (reading != null && !knowsSeparators) {
      context.warnings.add(
          "columns with ambiguous separators",
          () ->
              reading
                  + ", but no text in column \""
                  + field().name()
                  + "\" shows whether the point or the comma starts a fraction. Set locale=en-US"
                  + " if that is right, or a locale such as de-DE if it is the comma.");
    }
    doubt = null;
    knowsSeparators = context.hasLocale;
  }

  @Override
  final @Nullable String cureForText(Utf8 text, CellType type) {
    TypedNumber number = context.numbers.parse(text, type);
    if (number == null) {
      return Cures.forNumber(text, type);
    }
    return !context.hasLocale && number.punctuation() == TypedNumber.Punctuation.TWO_WAYS
        ? "Set a locale such as de-DE if the comma starts fractions and the point groups thousands"
        : null;
  }

  private static String reading(TypedNumber number, SheetRow row, int cell) {
    return row.place(cell)
        + ": "
        + Cures.quote(row.text(cell).toString())
        + " is read as "
        + number.toDecimal();
  }
}
