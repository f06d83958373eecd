package dev.sheaf.workbook;

import dev.sheaf.workbook.CellFormat.Kind;
import dev.sheaf.workbook.FormatSection.Token;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/** Reads number format codes far enough to tell dates and times from plain numbers. */
final class FormatCodes {
  /** Four times the longest code that Excel accepts. */
  private static final int MOST_CHARACTERS_READ = 1024;

  /** Japanese era years, the Buddhist year, and weekday names in East Asian formats. */
  private static final Pattern OTHER_DATE_PARTS =
      Pattern.compile("g+e+|(?<![a-z0-9#?.])e+(?![a-z+-])|bb|aaa");

  /**
   * A name such as Currency, which programmers give in place of a code. It has letters that no date
   * has, and neither a doubled date letter nor a word for a date.
   */
  private static final Pattern NAME_OF_A_NUMBER =
      Pattern.compile("(?!.*(?:yy|mm|dd|hh|date|time))(?=.*[cfilnopruvwx])[a-z ]++");

  private FormatCodes() {}

  /**
   * Built-in formats that follow the viewer's locale are given in ISO form. An id that is a date in
   * one country and a time in another counts as a date: a value below one day still reads as a
   * time.
   */
  static String builtIn(int id) {
    return switch (id) {
      case 14,
          27,
          28,
          29,
          30,
          31,
          34,
          35,
          36,
          50,
          51,
          52,
          53,
          54,
          55,
          56,
          57,
          58,
          71,
          72,
          73,
          74,
          81 ->
          "yyyy-mm-dd";
      case 22, 77 -> "yyyy-mm-dd hh:mm";
      case 32, 75 -> "h:mm";
      case 33, 76 -> "h:mm:ss";
      // Thai copies of the plain number formats.
      case 59, 60, 61, 62, 67, 68 -> builtIn(id - 58);
      case 69, 70 -> builtIn(id - 57);
      case 78 -> "mm:ss";
      case 79 -> "[h]:mm:ss";
      case 80 -> "mm:ss.0";
      default -> {
        String code = BuiltinFormats.getBuiltinFormat(id);
        yield code == null || code.startsWith("reserved") ? "General" : code;
      }
    };
  }

  /**
   * The kind of the section for positive numbers. That is the first, unless it merely puts a label
   * on some values, as in {@code [=0]"none";yyyy-mm-dd}.
   */
  static Kind kindOf(String code) {
    for (FormatSection section :
        FormatSection.split(code.substring(0, Math.min(code.length(), MOST_CHARACTERS_READ)))) {
      Kind kind = kindOf(section);
      if (kind != Kind.NUMBER
          || section.hasOneOf("0#?gG")
          || section.tokens().stream().noneMatch(Token::isCondition)) {
        return kind;
      }
    }
    return Kind.NUMBER;
  }

  static Kind kindOf(FormatSection section) {
    StringBuilder bare = new StringBuilder();
    for (Token token : section.tokens()) {
      if (token.isElapsedUnit()) {
        return Kind.ELAPSED;
      }
      if (token.type() == FormatSection.Type.SYMBOL) {
        bare.append(token.text());
      }
    }
    String code = bare.toString().toLowerCase(Locale.ROOT);
    return code.contains("general")
            || NAME_OF_A_NUMBER.matcher(code).matches()
            || code.contains("standard")
        ? Kind.NUMBER
        : kindOfBare(code.replace("am/pm", "h").replace("a/p", "h"));
  }

  private static Kind kindOfBare(String code) {
    // Digit placeholders belong to numbers, so letters beside them are a unit or a currency.
    if (code.replaceAll("s[.,]0+", "s").chars().anyMatch(c -> c == '#' || c == '?' || c == '0')
        && !code.contains("yy")
        && !code.contains("h:m")) {
      return Kind.NUMBER;
    }
    boolean time = code.contains("h") || code.contains("s");
    // Beside hours or seconds an m means minutes, unless it is the three or more of a month's name.
    boolean date =
        code.contains("y")
            || code.contains("d")
            || code.contains(time ? "mmm" : "m")
            || OTHER_DATE_PARTS.matcher(code).find();
    if (date) {
      return time ? Kind.DATE_TIME : Kind.DATE;
    }
    return time ? Kind.TIME : Kind.NUMBER;
  }
}
