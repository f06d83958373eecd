package dev.sheaf.table.typed;

import dev.sheaf.workbook.CellType;
import dev.sheaf.workbook.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the option that would read a text, for messages. Each cure is the start of a sentence. It
 * is slow next to parsing, so it is not for every cell.
 */
public final class Cures {
  private static final int MOST_CHARACTERS_SHOWN = 80;
  private static final List<Map.Entry<String, Separators>> NUMBER_LOCALES =
      List.of(
          Map.entry("en-US", Separators.ENGLISH),
          Map.entry("de-DE", new Separators(',', '.', '.', false)),
          Map.entry("de-CH", new Separators('.', '\'', '\'', false)),
          Map.entry("en-IN", new Separators('.', ',', ',', true)));
  private static final List<String> MONTH_LANGUAGES =
      List.of("de", "fr", "es", "it", "pt", "nl", "pl", "ru", "tr", "sv");
  private static final Pattern NUMERIC_DATE =
      Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)(?:[ T,]+\\d\\d?:.*)?");
  private static final Pattern NAMED_MONTH =
      Pattern.compile(
          "\\d\\d?\\.?([- /])(?:de )?(\\p{L}{3,})\\.?\\1(?:de )?(\\d{4}|\\d\\d)(?: .*)?");

  private Cures() {}

  /** The text in quotes, shortened if it is long. */
  public static String quote(String text) {
    boolean isLong = text.codePointCount(0, text.length()) > MOST_CHARACTERS_SHOWN;
    return '"'
        + (isLong
            ? text.substring(0, text.offsetByCodePoints(0, MOST_CHARACTERS_SHOWN)) + "..."
            : text)
        + '"';
  }

  /** For text that is no number in the read's locale; null if it is none in others either. */
  public static @Nullable String forNumber(Utf8 text, CellType type) {
    NumberScanner scanner = new NumberScanner();
    for (Map.Entry<String, Separators> locale : NUMBER_LOCALES) {
      TypedNumber number = scanner.scan(text, locale.getValue(), type != CellType.MALFORMED);
      if (number != null) {
        return "Set locale to one that writes numbers this way (locale="
            + locale.getKey()
            + " reads it as "
            + number.toDecimal()
            + ")";
      }
    }
    return null;
  }

  /** For a number that inference leaves as text; null if it looks like a code. */
  public static @Nullable String forUninferred(TypedNumber number) {
    if (number.isCode || (number.isWhole && number.isLong())) {
      return null;
    }
    return "Give a schema with a decimal or double column to read it as " + number.toDecimal();
  }

  /** For text that was not read as a date; null if it does not look like one. */
  public static @Nullable String forDate(Utf8 source, String patternOption) {
    TextCursor text = new TextCursor();
    if (!text.start(source)) {
      return null;
    }
    Matcher numeric = NUMERIC_DATE.matcher(text.rest());
    if (numeric.matches()) {
      return forNumericDate(numeric, patternOption);
    }
    Matcher named = NAMED_MONTH.matcher(text.rest());
    return named.matches() ? forNamedMonth(named, patternOption) : null;
  }

  private static @Nullable String forNumericDate(Matcher date, String patternOption) {
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(3));
    int year = Integer.parseInt(date.group(4));
    String mark = date.group(2);
    String end = mark + "y".repeat(date.group(4).length());
    List<String> settings = new ArrayList<>();
    if (DateScanner.date(year, second, first) != null) {
      settings.add(patternOption + "=dd" + mark + "MM" + end);
    }
    if (DateScanner.date(year, first, second) != null) {
      settings.add(patternOption + "=MM" + mark + "dd" + end);
    }
    return settings.isEmpty()
        ? null
        : "Say in which order day, month and year are, with " + String.join(" or ", settings);
  }

  private static @Nullable String forNamedMonth(Matcher date, String patternOption) {
    String name = date.group(2);
    boolean isEnglish = CalendarNames.of(Locale.US).month(name) > 0;
    if (isEnglish) {
      String month = name.length() == 3 ? "MMM" : "MMMM";
      return date.group(3).length() == 2
          ? "Say where the year is, with "
              + patternOption
              + "="
              + String.join(date.group(1), "dd", month, "yy")
          : null;
    }
    return MONTH_LANGUAGES.stream()
        .filter(language -> CalendarNames.of(Locale.forLanguageTag(language)).month(name) > 0)
        .findFirst()
        .map(
            language ->
                "Set locale to the language of the month's name, such as locale=" + language)
        .orElse(null);
  }

  /** For text without a digit, such as n/a; null for any other. */
  public static @Nullable String forPlaceholder(Utf8 source) {
    TextCursor text = new TextCursor();
    return source.length() <= MOST_CHARACTERS_SHOWN && text.start(source) && text.digitCount() == 0
        ? "Set nullValue=" + source + " if it stands for no value"
        : null;
  }
}
