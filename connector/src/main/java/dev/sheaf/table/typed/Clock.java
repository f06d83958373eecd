package dev.sheaf.table.typed;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of times of day and of zones. Times are in nanoseconds since midnight. */
final class Clock {
  static final long NONE = -1;
  static final long NANOS_PER_SECOND = 1_000_000_000L;
  private static final long NANOS_PER_HOUR = 3600 * NANOS_PER_SECOND;
  private static final List<String> MORNING = List.of("am", "a.m.", "a. m.", "上午", "午前", "오전");
  private static final List<String> AFTERNOON = List.of("pm", "p.m.", "p. m.", "下午", "午後", "오후");

  private Clock() {}

  /** The moment of a date and of what follows it: nothing, or a time and perhaps a zone. */
  static @Nullable TypedMoment complete(LocalDate date, TextCursor text) {
    if (text.atEnd()) {
      return new TypedMoment(date.atStartOfDay(), null);
    }
    text.skipAll(", ");
    if (!text.takeOneOf("Tt") && text.take("at ")) {
      text.skipSpaces();
    }
    long time = timeOfDay(text);
    if (time == NONE) {
      return null;
    }
    text.skipSpaces();
    LocalDateTime local = date.atStartOfDay().plusNanos(time);
    if (text.atEnd()) {
      return new TypedMoment(local, null);
    }
    ZoneId zone = zone(text);
    return zone == null ? null : new TypedMoment(local, zone);
  }

  /** Takes a time up to 24:00, or gives {@link #NONE}. */
  static long timeOfDay(TextCursor text) {
    int half = halfOfDay(text);
    text.skipSpaces();
    long hour = text.number(1, 2);
    boolean isBareHour = false;
    long rest = 0;
    if (text.take(':')) {
      rest = pastTheHour(text);
    } else if (text.takeOneOf("時时点시")) {
      long minutes = counted(text, "分분");
      rest = nanos(minutes, counted(text, "秒초"));
    } else {
      isBareHour = true;
    }
    text.skipSpaces();
    half = half < 0 ? halfOfDay(text) : half;
    hour = hourOfDay(hour, half);
    long time = hour * NANOS_PER_HOUR + rest;
    return hour < 0 || rest == NONE || (isBareHour && half < 0) || time > 24 * NANOS_PER_HOUR
        ? NONE
        : time;
  }

  /**
   * The hour from 0, or a negative number if the two contradict each other.
   *
   * @param half 0 before noon, 1 after it, or negative if the text does not say
   */
  static long hourOfDay(long hour, long half) {
    if (half < 0 || hour < 0) {
      return hour;
    }
    return hour <= 12 ? hour % 12 + 12 * half : half == 1 ? hour : NONE;
  }

  /** Takes {@code mm[:ss[.fraction]]}, or gives {@link #NONE}. */
  static long pastTheHour(TextCursor text) {
    long minutes = text.number(2, 2);
    if (!text.take(':')) {
      return nanos(minutes, 0);
    }
    long whole = nanos(minutes, text.number(2, 2));
    if (whole == NONE || !text.takeOneOf(".,")) {
      return whole;
    }
    int places = text.digitsAhead();
    long fraction = text.number(1, 9);
    for (; places < 9; places++) {
      fraction *= 10;
    }
    return fraction < 0 ? NONE : whole + fraction;
  }

  private static long nanos(long minutes, long seconds) {
    return minutes < 0 || minutes > 59 || seconds < 0 || seconds > 59
        ? NONE
        : (minutes * 60 + seconds) * NANOS_PER_SECOND;
  }

  /** Takes a count and its unit. None at all counts as zero. */
  private static long counted(TextCursor text, String units) {
    text.skipSpaces();
    long count = text.number(1, 2);
    return count < 0 ? 0 : text.takeOneOf(units) ? count : NONE;
  }

  private static int halfOfDay(TextCursor text) {
    if (!Character.isLetter(text.peek())) {
      return -1;
    }
    int start = text.position();
    for (int i = 0; i < MORNING.size(); i++) {
      int half = text.take(MORNING.get(i)) ? 0 : text.take(AFTERNOON.get(i)) ? 1 : -1;
      // America/Lima is no morning.
      if (half >= 0 && !Character.isLetter(text.peek())) {
        return half;
      }
      text.moveTo(start);
    }
    return -1;
  }

  /** The zone that the rest of the text names. Abbreviations such as CST name several. */
  private static @Nullable ZoneId zone(TextCursor text) {
    boolean isUtc = text.take("utc") || text.take("gmt") || text.take("z");
    boolean isBehind = text.take('-');
    if (!isBehind && !text.take('+')) {
      return isUtc ? (endsAfterOffset(text) ? ZoneOffset.UTC : null) : region(text.rest());
    }
    boolean isCompact = text.digitsAhead() == 4;
    long hours = isCompact ? text.digits(2) : text.number(1, 2);
    long rest = isCompact || text.take(':') ? pastTheHour(text) : 0;
    long seconds = hours * 3600 + rest / NANOS_PER_SECOND;
    if (hours < 0 || rest == NONE || seconds > 18 * 3600 || !endsAfterOffset(text)) {
      return null;
    }
    return ZoneOffset.ofTotalSeconds((int) (isBehind ? -seconds : seconds));
  }

  /** A region in brackets may follow an offset, and adds nothing to it. */
  private static boolean endsAfterOffset(TextCursor text) {
    return text.atEnd() || (text.peek() == '[' && region(text.rest()) != null);
  }

  private static @Nullable ZoneId region(String text) {
    String id =
        text.startsWith("[") && text.endsWith("]") ? text.substring(1, text.length() - 1) : text;
    return Regions.IDS.contains(id) ? ZoneId.of(id) : null;
  }

  /** Loaded only if a text gets this far. */
  private static final class Regions {
    static final java.util.Set<String> IDS =
        ZoneId.getAvailableZoneIds().stream()
            .filter(id -> id.contains("/") || id.equals("UTC"))
            .collect(java.util.stream.Collectors.toUnmodifiableSet());
  }
}
