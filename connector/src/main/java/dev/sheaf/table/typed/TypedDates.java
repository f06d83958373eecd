package dev.sheaf.table.typed;

import dev.sheaf.options.Option;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Dates and timestamps typed as text. */
public final class TypedDates {
  private static final DateTimeFormatter ISO =
      new DateTimeFormatterBuilder()
          .append(DateTimeFormatter.ISO_LOCAL_DATE)
          .appendPattern("['T'][' ']")
          .appendOptional(DateTimeFormatter.ISO_LOCAL_TIME)
          .appendPattern("[XXX]")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private final List<DateTimeFormatter> formats = new ArrayList<>();

  /** Tries the given pattern options in order, then the spellings that need none. */
  public TypedDates(Options options, List<Option<String>> patterns) {
    for (Option<String> option : patterns) {
      options
          .find(option)
          .ifPresent(
              pattern ->
                  formats.add(
                      new DateTimeFormatterBuilder()
                          .parseCaseInsensitive()
                          .appendPattern(pattern)
                          .parseDefaulting(ChronoField.ERA, 1)
                          .toFormatter(options.get(ReadOptions.LOCALE))
                          .withResolverStyle(ResolverStyle.STRICT)));
    }
    formats.add(ISO);
  }

  /** The moment that trimmed text spells, or null. */
  public @Nullable TypedMoment parse(String text) {
    for (DateTimeFormatter format : formats) {
      try {
        TemporalAccessor parsed = format.parse(text);
        LocalTime time = parsed.query(TemporalQueries.localTime());
        return new TypedMoment(
            LocalDate.from(parsed).atTime(time == null ? LocalTime.MIDNIGHT : time),
            parsed.query(TemporalQueries.zone()));
      } catch (DateTimeException e) {
        // The next format may fit.
      }
    }
    return null;
  }
}
