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
import org.jspecify.annotations.Nullable;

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

  private static final String USUAL = "0000-00-00T00:00:00.";
  private static final int DATE_LENGTH = USUAL.indexOf('T');
  private static final int SECONDS_LENGTH = USUAL.indexOf('.');

  /** Without a date, the milliseconds are a time of day or a duration. */
  private record Parts(@Nullable LocalDate date, boolean hasTime, long millis) {}

  private IsoDates() {}

  /**
   * Adds the cell with the wall-clock time as written: sheets know no zones, so an offset is
   * dropped.
   */
  public static void add(SheetRow row, int column, int style, Styles styles, Utf8 text) {
    try {
      Parts parts = usual(text);
      if (parts == null) {
        parts = parse(BEYOND_NANOSECONDS.matcher(text.toString()).replaceFirst(""));
      }
      LocalDate date = parts.date();
      CellFormat.Kind kind = styles.format(style).kind();
      boolean styledAsDate = kind != CellFormat.Kind.NUMBER;
      if (date == null && parts.hasTime()) {
        row.addNumber(column, styledAsDate ? style : Styles.ISO_TIME, days(parts.millis()));
      } else if (date == null || date.getYear() < 0 || date.getYear() > 9999) {
        row.addMalformed(column, style, text);
      } else if (kind.isTimeOnly() && date.getYear() == 1899 && date.getDayOfYear() >= 364) {
        // Writers put a bare time on their day zero, which is 30 or 31 December 1899.
        row.addNumber(column, style, days(parts.millis()));
      } else {
        int ownStyle = parts.hasTime() ? Styles.ISO_DATE_TIME : Styles.ISO_DATE;
        long moment = date.toEpochDay() * DateSystem.MILLIS_PER_DAY + parts.millis();
        // .NET's last moment, a common mark for "never", must not be rounded into the year 10000.
        row.addMoment(
            column, styledAsDate ? style : ownStyle, Math.min(moment, DateSystem.END_OF_9999 - 1));
      }
    } catch (DateTimeException | ArithmeticException e) {
      // Some writers declare a date and store its serial. Only the style tells that from a year.
      if (styles.format(style).kind() == CellFormat.Kind.NUMBER) {
        row.addMalformed(column, style, text);
      } else {
        row.addUnparsedNumber(column, style, text);
      }
    }
  }

  private static Parts parse(String iso) {
    if (iso.startsWith("P") || iso.startsWith("-P")) {
      return new Parts(null, true, Duration.parse(iso).toMillis());
    }
    TemporalAccessor parsed = DATE_OR_TIME.parse(iso);
    LocalTime time = parsed.query(TemporalQueries.localTime());
    return new Parts(
        parsed.query(TemporalQueries.localDate()),
        time != null,
        time == null ? 0 : (time.toNanoOfDay() + 500_000) / 1_000_000);
  }

  /**
   * The formatter takes longer for one date than the reader takes for a row, so the usual spellings
   * go without it.
   */
  private static @Nullable Parts usual(Utf8 text) {
    int length = text.length();
    length -= length > DATE_LENGTH && text.bytes()[text.end() - 1] == 'Z' ? 1 : 0;
    boolean hasTime = length == SECONDS_LENGTH || length > SECONDS_LENGTH + 1;
    if ((length != DATE_LENGTH && !hasTime) || !hasUsualShape(text, length)) {
      return null;
    }
    LocalDate date = LocalDate.of(number(text, 0, 4), number(text, 5, 7), number(text, 8, 10));
    if (!hasTime) {
      return new Parts(date, false, 0);
    }
    int seconds =
        LocalTime.of(number(text, 11, 13), number(text, 14, 16), number(text, 17, 19))
            .toSecondOfDay();
    int places = Math.max(0, Math.min(4, length - SECONDS_LENGTH - 1));
    long tenthsOfMillis =
        number(text, SECONDS_LENGTH + 1, SECONDS_LENGTH + 1 + places)
            * StoredNumbers.powerOfTen(4 - places);
    return new Parts(date, true, seconds * 1000L + (tenthsOfMillis + 5) / 10);
  }

  private static boolean hasUsualShape(Utf8 text, int length) {
    for (int i = 0; i < length; i++) {
      byte found = text.bytes()[text.start() + i];
      char wanted = i < USUAL.length() ? USUAL.charAt(i) : '0';
      if (wanted == '0' ? found < '0' || found > '9' : found != wanted) {
        return false;
      }
    }
    return true;
  }

  private static int number(Utf8 text, int from, int to) {
    int value = 0;
    for (int i = from; i < to; i++) {
      value = value * 10 + text.bytes()[text.start() + i] - '0';
    }
    return value;
  }

  private static double days(long millis) {
    return (double) millis / DateSystem.MILLIS_PER_DAY;
  }
}
