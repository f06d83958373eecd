package dev.sheaf.workbook.text;

import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8Builder;
import java.time.LocalDate;

/** The stored value of a number cell, in a spelling that depends on no locale. */
public final class ValueText implements NumberText {
  @Override
  public void append(SheetRow row, int cell, Utf8Builder out) {
    switch (row.meaning(cell)) {
      case NUMBER -> Decimals.append(row.number(cell), out);
      case DATE -> appendDate(row.moment(cell), out);
      case DATE_TIME -> {
        long moment = row.moment(cell);
        appendDate(moment, out);
        appendTime(Math.floorMod(moment, DateSystem.MILLIS_PER_DAY), out.append(' '));
      }
      case TIME, ELAPSED -> appendTime(DateSystem.durationMillis(row.number(cell)), out);
    }
  }

  private static void appendDate(long moment, Utf8Builder out) {
    LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(moment, DateSystem.MILLIS_PER_DAY));
    out.appendDigits(date.getYear(), 4).append('-');
    out.appendDigits(date.getMonthValue(), 2).append('-');
    out.appendDigits(date.getDayOfMonth(), 2);
  }

  private static void appendTime(long signedMillis, Utf8Builder out) {
    if (signedMillis < 0) {
      out.append('-');
    }
    long millis = Math.abs(signedMillis);
    out.appendDigits(millis / 3_600_000, 2).append(':');
    out.appendDigits(millis / 60_000 % 60, 2).append(':');
    out.appendDigits(millis / 1000 % 60, 2);
    if (millis % 1000 != 0) {
      out.append('.').appendDigits(millis % 1000, 3);
    }
  }
}
