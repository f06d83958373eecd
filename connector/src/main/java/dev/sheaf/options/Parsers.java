package dev.sheaf.options;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Turns option text into values. Each refusal says what would have been valid. */
final class Parsers {
  private Parsers() {}

  static Boolean flag(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw new IllegalArgumentException("use true or false.");
    };
  }

  static String name(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("give at least one character, or leave the option out.");
    }
    return text;
  }

  static Function<String, Integer> atLeast(int least) {
    return text -> (int) wholeNumber(text, least, Integer.MAX_VALUE);
  }

  static Long positiveLong(String text) {
    return wholeNumber(text, 1, Long.MAX_VALUE);
  }

  private static long wholeNumber(String text, long least, long most) {
    String valid = "use a whole number from " + least + " to " + most + ".";
    try {
      long value = Long.parseLong(text.strip());
      if (value < least || value > most) {
        throw new IllegalArgumentException(valid);
      }
      return value;
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(valid, e);
    }
  }

  static String numbered(String text) {
    if (!text.matches("[^#]{0,10}#[^#]{0,10}")) {
      throw new IllegalArgumentException("use one # with at most ten characters on each side.");
    }
    return text;
  }

  static Double share(String text) {
    String valid = "use a number above 0 and at most 1.";
    try {
      double value = Double.parseDouble(text);
      if (value > 0 && value <= 1) {
        return value;
      }
      throw new IllegalArgumentException(valid);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(valid, e);
    }
  }

  /** Matches the constants' {@code toString()}, ignoring case. */
  static <E extends Enum<E>> Function<String, E> oneOf(Class<E> type) {
    List<E> choices = List.of(type.getEnumConstants());
    return text ->
        choices.stream()
            .filter(choice -> choice.toString().equalsIgnoreCase(text.strip()))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("use one of " + choices + "."));
  }

  static Locale locale(String text) {
    Locale locale = Locale.forLanguageTag(text.strip().replace('_', '-'));
    if (!Languages.isKnown(locale)) {
      throw new IllegalArgumentException("use a language tag such as en-US, de-DE or fr.");
    }
    return locale;
  }

  static ZoneId zone(String text) {
    try {
      // Spark also takes an offset's hours and minutes with one digit, as in GMT+8:00.
      String padded =
          text.strip()
              .replaceFirst("(?<=[+-])(?=\\d:)", "0")
              .replaceFirst("(?<=[+-]\\d\\d:)(?=\\d$)", "0");
      return ZoneId.of(padded, ZoneId.SHORT_IDS);
    } catch (DateTimeException e) {
      throw new IllegalArgumentException("use a zone such as UTC, Europe/Paris or +02:00.", e);
    }
  }

  static String datePattern(String text) {
    try {
      var unused = DateTimeFormatter.ofPattern(name(text), Locale.US);
      return text;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "use a pattern such as dd/MM/yyyy or yyyy-MM-dd HH:mm:ss (" + e.getMessage() + ").", e);
    }
  }

  static Charset charset(String text) {
    try {
      return Charset.forName(text.strip());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "use an encoding such as UTF-8, UTF-16LE, windows-1252 or Shift_JIS.", e);
    }
  }

  static String delimiter(String text) {
    return name(text).replace("\\t", "\t");
  }

  static Function<String, Integer> between(int least, int most) {
    return text -> (int) wholeNumber(text, least, most);
  }

  static Long anyLong(String text) {
    return wholeNumber(text, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  static Pattern regex(String text) {
    try {
      return Pattern.compile(text);
    } catch (java.util.regex.PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "use a regular expression (" + e.getDescription() + ").", e);
    }
  }
}
