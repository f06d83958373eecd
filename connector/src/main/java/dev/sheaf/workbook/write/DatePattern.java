package dev.sheaf.workbook.write;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates one of Spark's date patterns into an Excel format code. */
final class DatePattern {
  private static final Pattern QUOTED = Pattern.compile("'[^']*'");
  private static final Pattern ONLY_IN_EXCEL =
      Pattern.compile(
          "[\"\\\\']|;@|[sS]\\.0|(?i:AM/PM|A/P|\\[(?:\\$|h+]|m+]|s+]|(?:red|blue|green|black|white|cyan|magenta|yellow)]|color|dbnum|[<>=]))");
  private static final Pattern PIECE =
      Pattern.compile("([A-Za-z])\\1*|'(?:[^']|'')++'|''|.", Pattern.DOTALL);
  private static final String SHOWN_AS_THEY_ARE = " -/:,.()";

  private final String pattern;
  private final String optionName;
  private final String unquoted;
  private final StringBuilder code = new StringBuilder();
  private char lastField;

  private DatePattern(String pattern, String optionName) {
    this.pattern = pattern;
    this.optionName = optionName;
    unquoted = QUOTED.matcher(pattern).replaceAll("");
  }

  /**
   * Where both notations allow a text, it is Excel's if Spark's reading would be absurd: minutes
   * but no month, a week-based year, a day of the year beside a month, or fractions without
   * seconds.
   */
  static boolean isExcelCode(String text) {
    String bare = QUOTED.matcher(text).replaceAll("");
    if (ONLY_IN_EXCEL.matcher(bare).find()) {
      return true;
    }
    if (!text.matches("[-ymdhsYMDHS /:,.()]+") || (has(text, "s") && has(text, "S"))) {
      return false;
    }
    return has(text, "YS")
        || (has(text, "D") ? has(text, "Mm") : has(text, "m") && !has(text, "M"));
  }

  static String translate(String pattern, String optionName) {
    return new DatePattern(pattern, optionName).translate();
  }

  private String translate() {
    StringBuilder literal = new StringBuilder();
    for (Matcher pieces = PIECE.matcher(pattern); pieces.find(); ) {
      String piece = pieces.group();
      // Neither notation has a use for T, so a bare one is ISO's divider.
      if (pieces.group(1) != null && !piece.equals("T")) {
        appendLiteral(literal);
        code.append(field(piece.charAt(0), piece.length(), pattern.substring(pieces.end())));
        lastField = piece.charAt(0);
      } else if (piece.startsWith("'")) {
        literal.append(
            (piece.length() <= 2 ? piece : piece.substring(1, piece.length() - 1))
                .replace("''", "'"));
      } else if (!piece.equals("[") && !piece.equals("]")) {
        // Spark prints an optional section whenever it has the fields.
        literal.append(piece);
      }
    }
    appendLiteral(literal);
    return code.toString();
  }

  private void appendLiteral(StringBuilder literal) {
    String text = literal.toString();
    boolean isPlain = text.chars().allMatch(c -> SHOWN_AS_THEY_ARE.indexOf(c) >= 0);
    code.append(isPlain ? text : '"' + text.replace("\"", "\"\\\"\"") + '"');
    literal.setLength(0);
  }

  private String field(char letter, int count, String rest) {
    // Excel has one letter for months and minutes, and tells them apart by their neighbours.
    boolean isBesideTime = lastField == 'H' || lastField == 'h' || rest.matches("[^A-Za-z]*s.*");
    return switch (letter) {
      case 'y', 'u', 'Y' -> count == 2 ? "yy" : "yyyy";
      case 'M', 'L' -> {
        if (count <= 2 && isBesideTime && !endsIn(":")) {
          throw cannotShow("a month's number next to hours or seconds");
        }
        yield "m".repeat(Math.min(count, 5));
      }
      case 'm' -> {
        if (!isBesideTime && has(unquoted, "ML")) {
          throw cannotShow("minutes without hours before them or seconds after them");
        }
        yield "m".repeat(Math.min(count, 5));
      }
      case 'd' -> "d".repeat(Math.min(count, 4));
      case 'D' -> {
        if (!has(unquoted, "Mm") || count > 2) {
          throw cannotShow("the day of the year (D)");
        }
        yield "d".repeat(count);
      }
      case 'E' -> count < 4 ? "ddd" : "dddd";
      case 'H', 'h' -> "h".repeat(Math.min(count, 2));
      case 's' -> "s".repeat(Math.min(count, 2));
      case 'S' -> {
        if (!endsIn("s.")) {
          throw cannotShow("fractions of a second other than as ss.SSS");
        }
        // Cells keep milliseconds.
        yield "0".repeat(Math.min(count, 3));
      }
      case 'a' -> {
        if (has(unquoted, "H")) {
          throw cannotShow("AM or PM beside hours that count to 24 (H)");
        }
        yield "AM/PM";
      }
      case 'V', 'v', 'z', 'O', 'X', 'x', 'Z' ->
          throw cannotShow("a time zone or offset (" + letter + ")");
      case 'w', 'W', 'F' -> throw cannotShow("a week's number (" + letter + ")");
      case 'Q', 'q' -> throw cannotShow("a quarter (" + letter + ")");
      default -> throw cannotShow("the field " + letter);
    };
  }

  private boolean endsIn(String text) {
    return code.toString().endsWith(text);
  }

  private static boolean has(String text, String letters) {
    return text.chars().anyMatch(c -> letters.indexOf(c) >= 0);
  }

  private IllegalArgumentException cannotShow(String what) {
    return ExcelFormats.refusal(
        optionName,
        pattern,
        "asks for "
            + what
            + ", which Excel cannot show. Leave that out, or turn the column into text with"
            + " date_format");
  }
}
