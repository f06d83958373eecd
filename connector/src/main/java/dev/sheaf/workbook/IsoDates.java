package dev.sheaf.workbook;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.regex.Pattern;

/** Cells that a file stores as ISO 8601 text: a date, a time, both, or a duration. */
public final class IsoDates {
  private static final DateTimeFormatter DATE_OR_TIME =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendOptional(DateTimeFormatter.ISO_LOCAL_DATE)
          .appendPattern("['T'][' ']")
          .appendOptional(DateTimeFormatter.ISO_LOCAL_TIME)
          .appendPattern("[XXX][X]")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  /** Excel's strict files spell seconds with up to 17 decimals, and Java parses nine. */
  private static final Pattern BEYOND_NANOSECONDS = Pattern.compile("(?<=\\.[0-9]{9})[0-9]+");

  private IsoDates() {}

  /**
   * Adds the cell with the wall-clock time as written: sheets know no zones, so an offset is
   * dropped.
   */
  public static void add(SheetRow row, int column, int style, Styles styles, Utf8 text) {
    boolean styledAsDate = styles.format(style).kind() != CellFormat.Kind.NUMBER;
    String iso = BEYOND_NANOSECONDS.matcher(text.toString()).replaceFirst("");
    try {
      if (iso.startsWith("P") || iso.startsWith("-P")) {
        row.addNumber(
            column, styledAsDate ? style : Styles.ISO_TIME, days(Duration.parse(iso).toMillis()));
        return;
      }
      TemporalAccessor parsed = DATE_OR_TIME.parse(iso);
      LocalDate date = parsed.query(TemporalQueries.localDate());
      LocalTime time = parsed.query(TemporalQueries.localTime());
      long millis = time == null ? 0 : (time.toNanoOfDay() + 500_000) / 1_000_000;
      if (date == null && time != null) {
        row.addNumber(column, styledAsDate ? style : Styles.ISO_TIME, days(millis));
      } else if (date == null || date.getYear() < 0 || date.getYear() > 9999) {
        row.addMalformed(column, style, text);
      } else if (styles.format(style).kind().isTimeOnly()
          && date.getYear() == 1899
          && date.getDayOfYear() >= 364) {
        // Writers put a bare time on their day zero, which is 30 or 31 December 1899.
        row.addNumber(column, style, days(millis));
      } else {
        int ownStyle = time == null ? Styles.ISO_DATE : Styles.ISO_DATE_TIME;
        row.addMoment(
            column,
            styledAsDate ? style : ownStyle,
            date.toEpochDay() * DateSystem.MILLIS_PER_DAY + millis);
      }
    } catch (DateTimeException | ArithmeticException e) {
      row.addMalformed(column, style, text);
    }
  }

  private static double days(long millis) {
    return (double) millis / DateSystem.MILLIS_PER_DAY;
  }
}
