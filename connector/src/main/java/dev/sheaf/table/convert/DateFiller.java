package dev.sheaf.table.convert;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.typed.TypedMoment;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.SheetRow;

/** Dates. A time of day is cut off with a warning. */
final class DateFiller extends MomentFiller {
  DateFiller(Target target) {
    super(target, ReadOptions.DATE_FORMAT);
  }

  @Override
  void putMillis(long moment, SheetRow row, int cell, int at) {
    long day = Math.floorDiv(moment, DateSystem.MILLIS_PER_DAY);
    write(day, moment != day * DateSystem.MILLIS_PER_DAY, row, cell, at);
  }

  @Override
  void putTyped(TypedMoment moment, SheetRow row, int cell, int at) {
    write(moment.local().toLocalDate().toEpochDay(), moment.hasTime(), row, cell, at);
  }

  @Override
  void putFallback(int at) {
    vector.putInt(at, 0);
  }

  private void write(long day, boolean hasTime, SheetRow row, int cell, int at) {
    vector.putInt(at, Math.toIntExact(day));
    if (hasTime) {
      context.warnings.add(
          "dates with a time",
          () ->
              row.place(cell)
                  + ": the time of day is cut off, since column \""
                  + field().name()
                  + "\" is a date. Read it as timestamp to keep the time.");
    }
  }
}
