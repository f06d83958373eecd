package dev.sheaf.table.typed;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pattern of Spark's, read as its author meant it. Fields are put together here, because the JDK
 * drops a time that it cannot resolve and throws for every text that does not fit.
 */
final class DatePattern {
  private static final Pattern TOKEN = Pattern.compile("(?s)'[^']*'|([a-zA-Z])\\1*|.");

  /** Eras, quarters, weeks and day periods are left to the JDK to resolve. */
  private static final String RARE_LETTERS = "GQqwWFBANg";

  private final List<String> tokens;
  private final boolean isRare;
  private final List<DateTimeFormatter> formats;
  private final String shape;
  private final @Nullable Integer twoDigitYearStart;

  DatePattern(String pattern, Locale locale, @Nullable Integer twoDigitYearStart) {
    this.twoDigitYearStart = twoDigitYearStart;
    tokens = TOKEN.matcher(pattern).results().map(MatchResult::group).toList();
    isRare = has(RARE_LETTERS);
    formats = Stream.of(locale, Locale.US).distinct().map(this::format).toList();
    shape =
        tokens.stream()
            .map(token -> token.startsWith("MMM") ? "" : String.valueOf(letterOf(token)))
            .collect(Collectors.joining());
  }

  /** Whether numbers for year (u), month (M) and day (d), and any dots given, are in this order. */
  boolean hasOrder(String order) {
    return shape.replaceAll("[^" + order + "]", "").startsWith(order);
  }

  private boolean has(String letters) {
    return tokens.stream().anyMatch(token -> letters.indexOf(token.charAt(0)) >= 0);
  }

  /** Mends what can have been meant in only one way, such as {@code DD/mm/YYYY}. */
  private char letterOf(String token) {
    char letter = token.charAt(0);
    return switch (letter) {
      case 'y' -> has("G") ? 'y' : 'u';
      case 'Y' -> has("w") ? 'Y' : 'u';
      case 'D' -> has("MLm") && token.length() <= 2 && (has("ML") || !has("HhKk")) ? 'd' : 'D';
      case 'm' -> has("MLHhKk") ? 'm' : 'M';
      case 'h', 'K' -> isRare && has("aB") ? letter : 'H';
      default -> letter;
    };
  }

  private DateTimeFormatter format(Locale locale) {
    DateTimeFormatterBuilder format = new DateTimeFormatterBuilder().parseCaseInsensitive();
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      char letter = letterOf(token);
      boolean standsAlone = !isField(i - 1) && !isField(i + 1);
      if (letter == 'S' && standsAlone) {
        format.appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, false);
      } else if (letter == 'u' && token.length() == 2 && twoDigitYearStart != null) {
        format.appendValueReduced(ChronoField.YEAR, 2, standsAlone ? 4 : 2, twoDigitYearStart);
      } else if (isField(i)) {
        boolean mayDropZero = standsAlone && token.length() == 2 && "dMHh".indexOf(letter) >= 0;
        format.appendPattern(String.valueOf(letter).repeat(mayDropZero ? 1 : token.length()));
      } else if (letter == '[' || letter == ']') {
        format.appendPattern(token);
      } else if (letter == '\'') {
        // Two quotes stand for one, also where they part two quoted runs.
        boolean isQuote = token.length() == 2 || (i > 0 && tokens.get(i - 1).startsWith("'"));
        appendLiteral(format, token.substring(isQuote ? 0 : 1, token.length() - 1));
      } else {
        appendLiteral(format, token);
      }
    }
    return format.toFormatter(locale).withResolverStyle(ResolverStyle.STRICT);
  }

  private static void appendLiteral(DateTimeFormatterBuilder format, String literal) {
    literal.chars().forEach(c -> format.appendLiteral(TextCursor.fold((char) c)));
  }

  private boolean isField(int token) {
    char first = token >= 0 && token < tokens.size() ? tokens.get(token).charAt(0) : ' ';
    return first < 0x80 && Character.isLetter(first);
  }

  /**
   * The moment that a text spells, or null.
   *
   * @param timeFollows whether the pattern is to match only the date, with a time after it
   */
  @Nullable TypedMoment parse(String whole, TextCursor text, boolean timeFollows) {
    for (DateTimeFormatter format : formats) {
      ParsePosition position = new ParsePosition(0);
      try {
        TemporalAccessor fields = format.parseUnresolved(whole, position);
        if (fields != null && (position.getIndex() < whole.length()) == timeFollows) {
          text.moveTo(position.getIndex());
          return moment(isRare ? format.parse(whole, new ParsePosition(0)) : fields, text);
        }
      } catch (DateTimeException | ArithmeticException e) {
        // It has the pattern's shape, but a field is out of range.
        return null;
      }
    }
    return null;
  }

  private @Nullable TypedMoment moment(TemporalAccessor fields, TextCursor text) {
    LocalDate date = isRare ? fields.query(TemporalQueries.localDate()) : date(fields);
    if (date == null
        || (fields.isSupported(ChronoField.DAY_OF_WEEK)
            && DayOfWeek.of((int) fields.getLong(ChronoField.DAY_OF_WEEK))
                != date.getDayOfWeek())) {
      return null;
    }
    ZoneId zone =
        fields.isSupported(ChronoField.OFFSET_SECONDS)
            ? ZoneOffset.ofTotalSeconds((int) fields.getLong(ChronoField.OFFSET_SECONDS))
            : fields.query(TemporalQueries.zoneId());
    long hour = get(fields, ChronoField.HOUR_OF_DAY, -1);
    if (hour < 0 && fields.isSupported(ChronoField.CLOCK_HOUR_OF_DAY)) {
      ChronoField field = ChronoField.CLOCK_HOUR_OF_DAY;
      hour = field.checkValidValue(fields.getLong(field)) % 24;
    }
    if (hour < 0 && zone == null && !fields.isSupported(ChronoField.MINUTE_OF_HOUR)) {
      return Clock.complete(date, text);
    } else if (!text.atEnd()) {
      return null;
    }
    LocalTime time =
        LocalTime.of(
            Math.toIntExact(
                Clock.hourOfDay(Math.max(0, hour), get(fields, ChronoField.AMPM_OF_DAY, -1))),
            get(fields, ChronoField.MINUTE_OF_HOUR, 0),
            get(fields, ChronoField.SECOND_OF_MINUTE, 0),
            get(fields, ChronoField.NANO_OF_SECOND, 0));
    return new TypedMoment(date.atTime(time), zone);
  }

  /** A year or a month alone stands for its first day. */
  private static @Nullable LocalDate date(TemporalAccessor fields) {
    if (!fields.isSupported(ChronoField.YEAR)) {
      return null;
    }
    int year = get(fields, ChronoField.YEAR, 0);
    if (fields.isSupported(ChronoField.DAY_OF_YEAR)) {
      return LocalDate.ofYearDay(year, get(fields, ChronoField.DAY_OF_YEAR, 0));
    }
    boolean hasDay = fields.isSupported(ChronoField.DAY_OF_MONTH);
    return DateScanner.date(
        year,
        get(fields, ChronoField.MONTH_OF_YEAR, hasDay ? -1 : 1),
        get(fields, ChronoField.DAY_OF_MONTH, 1));
  }

  private static int get(TemporalAccessor fields, ChronoField field, int absent) {
    return fields.isSupported(field) ? Math.toIntExact(fields.getLong(field)) : absent;
  }
}
