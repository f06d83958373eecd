package dev.sheaf.table.typed;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The names of months and weekdays in English and in a locale, whatever their case and accents. */
final class CalendarNames {
  private static final Map<Locale, CalendarNames> BY_LOCALE = new ConcurrentHashMap<>();
  private static final List<TextStyle> STYLES =
      List.of(
          TextStyle.SHORT, TextStyle.SHORT_STANDALONE, TextStyle.FULL, TextStyle.FULL_STANDALONE);

  private final Map<String, Integer> months = new HashMap<>();
  private final Map<String, DayOfWeek> weekdays = new HashMap<>();

  private CalendarNames(Locale locale) {
    months.put("sept", 9);
    if (locale.getLanguage().equals("de")) {
      // As Excel abbreviates it.
      months.put("mrz", 3);
    }
    for (Locale language : List.of(Locale.US, locale)) {
      for (TextStyle style : STYLES) {
        for (Month month : Month.values()) {
          String name = month.getDisplayName(style, language);
          // Catalan names start with a preposition.
          months.put(key(name.substring(name.lastIndexOf(' ') + 1)), month.getValue());
        }
        for (DayOfWeek day : DayOfWeek.values()) {
          weekdays.put(key(day.getDisplayName(style, language)), day);
        }
      }
    }
    months.remove("");
  }

  static CalendarNames of(Locale locale) {
    return BY_LOCALE.computeIfAbsent(locale, CalendarNames::new);
  }

  /** From 1, or -1 for any other word. */
  int month(String word) {
    return months.getOrDefault(key(word), -1);
  }

  @Nullable DayOfWeek weekday(String word) {
    return weekdays.get(key(word));
  }

  private static String key(String name) {
    String parts = Normalizer.normalize(name, Normalizer.Form.NFD);
    StringBuilder key = new StringBuilder(parts.length());
    for (int i = 0; i < parts.length(); i++) {
      char c = TextCursor.fold(parts.charAt(i));
      boolean isAccent = c >= 0x300 && c <= 0x36F;
      if (c != '.' && !isAccent) {
        // Both ways, for the Turkish dotless i and the Greek final sigma.
        key.append(Character.toLowerCase(Character.toUpperCase(c)));
      }
    }
    return key.toString();
  }
}
