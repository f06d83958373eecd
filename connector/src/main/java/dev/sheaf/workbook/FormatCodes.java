package dev.sheaf.workbook;

import dev.sheaf.workbook.CellFormat.Kind;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/** Reads number format codes far enough to tell dates and times from plain numbers. */
final class FormatCodes {
  private static final Pattern ELAPSED = Pattern.compile("h+|m+|s+");

  /** Japanese era years, the Buddhist year, and weekday names in East Asian formats. */
  private static final Pattern OTHER_DATE_PARTS =
      Pattern.compile("g+e+|(?<![a-z0-9#?.])e+(?![a-z+-])|bb|aaa");

  private FormatCodes() {}

  /** Built-in formats that follow the viewer's locale are given in ISO form. */
  static String builtIn(int id) {
    return switch (id) {
      case 14, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 81 ->
          "yyyy-mm-dd";
      case 22, 77 -> "yyyy-mm-dd hh:mm";
      case 32, 34, 75 -> "h:mm";
      case 33, 35, 76 -> "h:mm:ss";
      case 78 -> "mm:ss";
      case 79 -> "[h]:mm:ss";
      case 80 -> "mm:ss.0";
      default -> {
        String code = BuiltinFormats.getBuiltinFormat(id);
        yield code == null || code.startsWith("reserved") ? "General" : code;
      }
    };
  }

  static Kind kindOf(String code) {
    String lowerCase = code.toLowerCase(Locale.ROOT);
    StringBuilder bare = new StringBuilder();
    int at = 0;
    // Only the first section counts: it is the one for positive numbers.
    while (at < lowerCase.length() && lowerCase.charAt(at) != ';') {
      char c = lowerCase.charAt(at);
      int next = at + 1;
      switch (c) {
        case '\\', '_', '*' -> next++;
        case '"' -> next = after(lowerCase, '"', next);
        case '[' -> {
          next = after(lowerCase, ']', next);
          if (ELAPSED.matcher(lowerCase.substring(at + 1, Math.max(at + 1, next - 1))).matches()) {
            return Kind.ELAPSED;
          }
        }
        default -> bare.append(c);
      }
      at = next;
    }
    return kindOfBare(
        bare.toString()
            .replace("general", "")
            .replace("standard", "")
            .replace("am/pm", "h")
            .replace("a/p", "h"));
  }

  private static int after(String code, char closing, int from) {
    int at = code.indexOf(closing, from);
    return at < 0 ? code.length() : at + 1;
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
