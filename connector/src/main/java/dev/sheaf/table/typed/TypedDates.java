package dev.sheaf.table.typed;

import dev.sheaf.options.Option;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.Utf8;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dates and timestamps typed as text. All text must be trimmed. */
public final class TypedDates {
  /** A year and a day. */
  private static final int LEAST_DIGITS = 5;

  private final TextCursor cursor = new TextCursor();
  private final List<DatePattern> patterns;
  private final DateScanner scanner;

  /** Tries a type's own pattern option, then the others, then the spellings that need none. */
  public TypedDates(Options options, Option<String> ownPattern) {
    Locale locale = options.find(ReadOptions.LOCALE).orElse(Locale.US);
    patterns =
        Stream.of(
                ownPattern,
                ReadOptions.TIMESTAMP_FORMAT,
                ReadOptions.TIMESTAMP_NTZ_FORMAT,
                ReadOptions.DATE_FORMAT)
            .flatMap(option -> options.find(option).stream())
            .distinct()
            .map(
                pattern ->
                    new DatePattern(
                        pattern,
                        locale,
                        options.find(ReadOptions.TWO_DIGIT_YEAR_START).orElse(null)))
            .toList();
    scanner = new DateScanner(cursor, locale, patterns);
  }

  /** The moment that text spells, or null. */
  public @Nullable TypedMoment parse(Utf8 text) {
    TypedMoment moment = parseByPattern(text);
    if (moment != null || !cursor.start(text) || cursor.digitCount() < LEAST_DIGITS) {
      return moment;
    }
    LocalDate date = scanner.take();
    return date == null ? null : Clock.complete(date, cursor);
  }

  /** The moment that text spells in one of the user's patterns, or null. */
  public @Nullable TypedMoment parseByPattern(Utf8 text) {
    if (patterns.isEmpty() || !cursor.start(text)) {
      return null;
    }
    String whole = cursor.rest();
    TypedMoment moment = byPattern(whole, /* timeFollows= */ false);
    return moment != null ? moment : byPattern(whole, /* timeFollows= */ true);
  }

  private @Nullable TypedMoment byPattern(String whole, boolean timeFollows) {
    for (DatePattern pattern : patterns) {
      TypedMoment moment = pattern.parse(whole, cursor, timeFollows);
      if (moment != null) {
        return moment;
      }
    }
    return null;
  }
}
