package dev.sheaf.table.typed;

import dev.sheaf.workbook.Utf8;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times of day and elapsed times typed as text. */
public final class TypedDurations {
  private static final List<String> UNITS = List.of("DAY", "HOUR", "MINUTE", "SECOND");
  private static final List<String> ISO_UNITS = List.of("DT", "H", "M", "S");
  private static final Pattern LITERAL =
      Pattern.compile("(?i)INTERVAL +'(-?)([0-9 :.]+)' +(\\w+)(?: +TO +(\\w+))?");
  private static final Pattern LITERAL_GAP = Pattern.compile("[ :]");

  private final TextCursor text = new TextCursor();

  /** The duration that trimmed text spells, or null. */
  public @Nullable Duration parse(Utf8 source) {
    if (!text.start(source) || text.digitCount() == 0) {
      return null;
    }
    if (text.peek() == 'I' || text.peek() == 'i') {
      return literal(text.rest());
    }
    boolean isNegative = text.take('-');
    Duration size = text.peek() == 'P' ? iso(text.rest()) : elapsed();
    if (size != null) {
      return isNegative ? size.negated() : size;
    }
    text.moveTo(0);
    long time = Clock.timeOfDay(text);
    return time != Clock.NONE && text.atEnd() ? Duration.ofNanos(time) : null;
  }

  /** {@code 25:30}, or with days before it, as in {@code 1 01:30:00} and {@code 1 day, 1:30:00}. */
  private @Nullable Duration elapsed() {
    long days = 0;
    long hours = text.number(1, 12);
    if (hours >= 0 && text.take(' ')) {
      days = hours;
      if ((text.take("days") || text.take("day")) && text.atEnd()) {
        return Duration.ofDays(days);
      }
      text.skipAll(", ");
      hours = text.number(1, 2);
      // In Python's "-1 day, 23:00:00" the sign is the days' alone, in SQL's spelling it is not.
      if (hours > 23 || isNegativeWithWords()) {
        return null;
      }
    }
    long rest = hours >= 0 && text.take(':') ? Clock.pastTheHour(text) : Clock.NONE;
    return rest != Clock.NONE && text.atEnd()
        ? Duration.ofDays(days).plusHours(hours).plusNanos(rest)
        : null;
  }

  private boolean isNegativeWithWords() {
    int position = text.position();
    text.moveTo(0);
    boolean isSo = text.peek() == '-' && text.rest().toLowerCase(Locale.ROOT).contains("day");
    text.moveTo(position);
    return isSo;
  }

  /** As Spark shows an interval: {@code INTERVAL '1 02:03' DAY TO MINUTE}. */
  private static @Nullable Duration literal(String text) {
    Matcher literal = LITERAL.matcher(text.toUpperCase(Locale.ROOT));
    if (!literal.matches()) {
      return null;
    }
    int first = UNITS.indexOf(literal.group(3));
    int last = literal.group(4) == null ? first : UNITS.indexOf(literal.group(4));
    String[] counts = LITERAL_GAP.split(literal.group(2), -1);
    if (first < 0 || counts.length != last - first + 1) {
      return null;
    }
    StringBuilder iso = new StringBuilder(literal.group(1)).append(first == 0 ? "P" : "PT");
    for (int i = 0; i < counts.length; i++) {
      iso.append(counts[i]).append(last == 0 ? "D" : ISO_UNITS.get(first + i));
    }
    return iso(iso.toString());
  }

  private static @Nullable Duration iso(String text) {
    try {
      Duration duration = Duration.parse(text);
      // The least duration has no negation, and lies far outside any interval.
      return duration.toDays() < Integer.MIN_VALUE ? null : duration;
    } catch (DateTimeParseException e) {
      return null;
    }
  }
}
