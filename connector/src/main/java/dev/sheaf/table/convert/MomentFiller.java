package dev.sheaf.table.convert;

import dev.sheaf.options.Option;
import dev.sheaf.table.typed.TypedDates;
import dev.sheaf.table.typed.TypedMoment;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.SheetRow;
import java.util.List;

/** Dates and timestamps: a number is a serial, whatever its format, unless it is only a time. */
abstract class MomentFiller extends TypedFiller {
  private final TypedDates dates;
  private final String patternOption;

  /** The first of the pattern options is the type's own. */
  MomentFiller(Target target, List<Option<String>> patterns) {
    super(target);
    dates = new TypedDates(conversion.options, patterns);
    patternOption = patterns.get(0).name();
  }

  @Override
  final boolean putNumber(SheetRow row, int cell, int at) {
    long moment = row.moment(cell);
    if (moment == DateSystem.NO_DATE
        || (row.format(cell).kind().isTimeOnly() && row.meaning(cell).isTimeOnly())) {
      return false;
    }
    putMillis(moment, row, cell, at);
    return true;
  }

  @Override
  final boolean putParsed(String text, SheetRow row, int cell, int at) {
    TypedMoment moment = dates.parse(text);
    try {
      if (moment != null) {
        putTyped(moment, row, cell, at);
      }
      return moment != null;
    } catch (ArithmeticException e) {
      return false;
    }
  }

  @Override
  public final String cure() {
    return "Give its pattern as " + patternOption + ", read the column as string";
  }

  /** Puts a zoneless moment. */
  abstract void putMillis(long moment, SheetRow row, int cell, int at);

  /** Throws an {@link ArithmeticException} for a year that the type cannot hold. */
  abstract void putTyped(TypedMoment moment, SheetRow row, int cell, int at);
}
