package dev.sheaf.table.typed;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The spellings of dates that mean one day without a pattern. */
final class DateScanner {
  private static final String GAPS = " -/.,";

  private final TextCursor text;
  private final Locale locale;
  private final boolean dotsPutDayFirst;
  private final boolean monthFollowsYear;

  /** A spelling is off where one of the user's patterns has day and month the other way round. */
  DateScanner(TextCursor text, Locale locale, List<DatePattern> patterns) {
    this.text = text;
    this.locale = locale;
    dotsPutDayFirst = patterns.stream().noneMatch(pattern -> pattern.hasOrder("M.d.u"));
    monthFollowsYear = patterns.stream().noneMatch(pattern -> pattern.hasOrder("udM"));
  }

  /** Takes a date from the cursor, or gives null. */
  @Nullable LocalDate take() {
    if (!Character.isLetter(text.peek())) {
      return fromDigits();
    }
    int start = text.position();
    LocalDate date = monthFirst();
    if (date != null) {
      return date;
    }
    text.moveTo(start);
    DayOfWeek weekday = CalendarNames.of(locale).weekday(text.word());
    if (weekday == null) {
      return null;
    }
    text.skipAll(" .,");
    date = Character.isLetter(text.peek()) ? monthFirst() : fromDigits();
    return date != null && date.getDayOfWeek() == weekday ? date : null;
  }

  private @Nullable LocalDate fromDigits() {
    boolean isNegative = text.take('-');
    if (isNegative || text.take('+')) {
      long year = text.number(4, 7);
      return year < 0 || text.peek() != '-' ? null : afterYear(isNegative ? -year : year);
    }
    return switch (text.digitsAhead()) {
      case 1, 2 -> afterDay(text.number(1, 2));
      case 4 -> afterYear(text.digits(4));
      case 8 -> compact();
      default -> null;
    };
  }

  /** Only years 19xx and 20xx, whose digits cannot be a day and a month of a recent year. */
  private @Nullable LocalDate compact() {
    long year = text.digits(4);
    long month = text.digits(2);
    return year >= 1900 && year < 2100 && monthFollowsYear
        ? date(year, month, text.digits(2))
        : null;
  }

  private @Nullable LocalDate afterYear(long year) {
    if (takeUnit("年년")) {
      long month = text.number(1, 2);
      long day = takeUnit("月월") ? text.number(1, 2) : -1;
      return takeUnit("日号일") ? date(year, month, day) : null;
    }
    char mark = text.peek();
    if (!text.takeOneOf("-/. ")) {
      return null;
    }
    text.skipSpaces();
    if (Character.isLetter(text.peek())) {
      int month = monthName();
      return date(year, month, lastDay());
    }
    long month = text.number(1, 2);
    if (mark == ' ' || !monthFollowsYear || !text.take(mark)) {
      return null;
    }
    text.skipSpaces();
    return date(year, month, lastDay());
  }

  /** Hungarian and Korean dates end in a dot. */
  private long lastDay() {
    long day = text.number(1, 2);
    if (!TextCursor.isDigit(text.peek(1))) {
      text.take('.');
    }
    return day;
  }

  private @Nullable LocalDate afterDay(long day) {
    boolean hasDot = text.take('.');
    text.skipSpaces();
    if (TextCursor.isDigit(text.peek())) {
      long month = text.number(1, 2);
      return hasDot && dotsPutDayFirst && takeUnit(".") ? withYear(month, day) : null;
    }
    skipOrdinal();
    skipGap();
    return withYear(monthName(), day);
  }

  private @Nullable LocalDate monthFirst() {
    int month = monthName();
    long day = text.number(1, 2);
    skipOrdinal();
    skipGap();
    return withYear(month, day);
  }

  private @Nullable LocalDate withYear(long month, long day) {
    long year = text.number(4, 4);
    // Russian and Polish add the word for year.
    if (!text.take(" г.")) {
      text.take(" r.");
    }
    return year < 0 ? null : date(year, month, day);
  }

  private int monthName() {
    String word = text.word();
    skipGap();
    return word.isEmpty() ? -1 : CalendarNames.of(locale).month(word);
  }

  private void skipOrdinal() {
    int start = text.position();
    boolean isOrdinal =
        text.take("st") || text.take("nd") || text.take("rd") || text.take("th") || text.take("er");
    if (isOrdinal && Character.isLetter(text.peek())) {
      text.moveTo(start);
    }
  }

  private void skipGap() {
    text.skipAll(GAPS);
    if (text.take("de ") || text.take("of ")) {
      text.skipSpaces();
    }
  }

  private boolean takeUnit(String units) {
    if (text.peek() == ' ' && units.indexOf(text.peek(1)) >= 0) {
      text.next();
    }
    boolean isTaken = text.takeOneOf(units);
    if (isTaken) {
      text.skipSpaces();
    }
    return isTaken;
  }

  /** The date, or null if there is no such day. */
  static @Nullable LocalDate date(long year, long month, long day) {
    return Math.abs(year) < Year.MAX_VALUE
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of((int) month).length(Year.isLeap(year))
        ? LocalDate.of((int) year, (int) month, (int) day)
        : null;
  }
}
