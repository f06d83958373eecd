package dev.sheaf.table.convert;

import dev.sheaf.options.Option;
import dev.sheaf.table.typed.Cures;
import dev.sheaf.table.typed.TypedDates;
import dev.sheaf.table.typed.TypedMoment;
import dev.sheaf.workbook.CellType;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.text.Decimals;
import org.jspecify.annotations.Nullable;

/** Dates and timestamps: a number is a serial, whatever its format, unless it is only a time. */
abstract class MomentFiller extends TypedFiller {
  private static final double LEAST_EIGHT_DIGITS = 1e7;

  private final TypedDates dates;
  private final String patternOption;

  MomentFiller(Target target, Option<String> pattern) {
    super(target);
    dates = new TypedDates(context.options, pattern);
    patternOption = pattern.name();
  }

  @Override
  final boolean putNumber(SheetRow row, int cell, int at) {
    long moment = row.moment(cell);
    if (moment == DateSystem.NO_DATE) {
      // A number such as 20240131 is too large for a serial, and a pattern may say what it is.
      double value = row.number(cell);
      return value >= LEAST_EIGHT_DIGITS
          && value < Decimals.EXACT_WHOLE_NUMBERS
          && value % 1 == 0
          && put(dates.parseByPattern(Utf8.of(Long.toString((long) value))), row, cell, at);
    }
    if (row.format(cell).kind().isTimeOnly() && row.meaning(cell).isTimeOnly()) {
      return false;
    }
    putMillis(moment, row, cell, at);
    return true;
  }

  @Override
  final boolean putParsed(Utf8 text, SheetRow row, int cell, int at) {
    TypedMoment typed = dates.parse(text);
    if (typed != null) {
      return put(typed, row, cell, at);
    }
    long moment = row.dateSystem().toMillis(context.numbers.serial(text));
    if (moment == DateSystem.NO_DATE) {
      return false;
    }
    putMillis(moment, row, cell, at);
    return true;
  }

  @Override
  final String cureForText(Utf8 text, CellType type) {
    String cure = Cures.forDate(text, patternOption);
    return cure == null ? "Give its pattern as " + patternOption : cure;
  }

  private boolean put(@Nullable TypedMoment moment, SheetRow row, int cell, int at) {
    if (moment == null) {
      return false;
    }
    try {
      putTyped(moment, row, cell, at);
      return true;
    } catch (ArithmeticException e) {
      return false;
    }
  }

  /** Puts a zoneless moment. */
  abstract void putMillis(long moment, SheetRow row, int cell, int at);

  /** Throws an {@link ArithmeticException} for a year that the type cannot hold. */
  abstract void putTyped(TypedMoment moment, SheetRow row, int cell, int at);
}
