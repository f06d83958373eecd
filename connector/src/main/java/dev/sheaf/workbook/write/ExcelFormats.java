package dev.sheaf.workbook.write;

import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.FormatSection;
import dev.sheaf.workbook.FormatSection.Token;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns what users give as a format into a code that Excel opens without a repair. */
public final class ExcelFormats {
  private static final int MOST_CHARACTERS = 255;
  private static final int MOST_SECTIONS = 4;
  private static final int MOST_CONDITIONS = 2;

  private static final Pattern ENCLOSED =
      Pattern.compile("\"[^\"]*\"|\\[[^\\[\\]]*]|[\\\\_*].", Pattern.DOTALL);
  private static final Pattern UNWRITABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n]]");
  private static final Pattern KNOWN_BRACKET =
      Pattern.compile(
          "(?i)black|blue|cyan|green|magenta|red|white|yellow|color ?(?:[1-9]|[1-4]\\d|5[0-6])"
              + "|h+|m+|s+|\\$.*|dbnum[1-4]|natnum\\d+|en[gl]|hij|jpn|twn"
              + "|(?:[<>]=?|<>|=) *[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?");
  private static final Pattern RESERVED_LETTER = Pattern.compile("(?i)[ymdhsn]|e(?![-+])");

  /** Besides the usual five: eras, the Buddhist year and East Asian weekdays. */
  private static final Pattern NO_DATE_LETTER = Pattern.compile("[A-Za-z&&[^ymdhsYMDHSegbBr]]");

  private ExcelFormats() {}

  /** The code for a Spark date pattern, or for what already is a date's code. */
  public static String ofDatePattern(String pattern, String optionName) {
    String code =
        check(
            DatePattern.isExcelCode(pattern) ? pattern : DatePattern.translate(pattern, optionName),
            optionName);
    CellFormat.Kind kind = CellFormat.of(-1, code).kind();
    if (kind == CellFormat.Kind.NUMBER || kind == CellFormat.Kind.ELAPSED) {
      throw refusal(
          optionName,
          pattern,
          "would not mark the cells as dates. Give a pattern such as yyyy-MM-dd HH:mm:ss");
    }
    Matcher letter = NO_DATE_LETTER.matcher(bare(code).replaceAll("(?i)AM/PM|A/P|a{3,4}", ""));
    if (letter.find()) {
      throw refusal(
          optionName,
          pattern,
          "is an Excel format code, in which "
              + letter.group()
              + " stands for no part of a date. Leave it out, or put it in double quotes");
    }
    return code;
  }

  /** Returns the code, or fails if Excel would call a file with it damaged. */
  public static String check(String code, String optionName) {
    Optional<String> fault =
        faultOfText(code)
            .or(() -> faultOfSections(FormatSection.split(code)))
            .or(() -> faultOfLetters(code));
    if (fault.isPresent()) {
      throw refusal(optionName, code, fault.get());
    }
    return code;
  }

  private static Optional<String> faultOfText(String code) {
    if (code.isEmpty() || code.length() > MOST_CHARACTERS) {
      return Optional.of(
          "has " + code.length() + " characters. Give a format of 1 to " + MOST_CHARACTERS);
    }
    if (UNWRITABLE.matcher(code).find()) {
      return Optional.of("holds a control character. Remove it");
    }
    String bare = bare(code);
    if (bare.contains("\"")) {
      return Optional.of("leaves a quote open. Close it, or write \\\" to show one");
    }
    if (bare.contains("[") || bare.contains("]")) {
      return Optional.of(
          "has a square bracket without its partner. Add that, or put the bracket in double"
              + " quotes");
    }
    return bare.endsWith("\\") || bare.endsWith("_") || bare.endsWith("*")
        ? Optional.of(
            "ends in \\, _ or *, which needs a character after it. Add one, or put the sign in"
                + " double quotes")
        : Optional.empty();
  }

  private static Optional<String> faultOfSections(List<FormatSection> sections) {
    if (sections.size() > MOST_SECTIONS) {
      return Optional.of(
          "has " + sections.size() + " sections. Give at most four: positive;negative;zero;text");
    }
    List<Token> brackets =
        sections.stream()
            .flatMap(section -> section.tokens().stream())
            .filter(token -> token.type() == FormatSection.Type.BRACKET)
            .toList();
    if (brackets.stream().filter(Token::isCondition).count() > MOST_CONDITIONS) {
      return Optional.of("has more than two conditions. Leave the last section without one");
    }
    return brackets.stream()
        .filter(token -> !KNOWN_BRACKET.matcher(token.text()).matches())
        .findFirst()
        .map(
            token ->
                "holds ["
                    + token.text()
                    + "], which is no colour, condition, currency or elapsed time. Put text in"
                    + " double quotes");
  }

  /** A unit such as "days" beside digits is taken for parts of a date, which cannot be mixed in. */
  private static Optional<String> faultOfLetters(String code) {
    String[] bare = bare(code).split(";", -1);
    List<FormatSection> sections = FormatSection.split(code);
    for (int i = 0; i < bare.length; i++) {
      Matcher letter = RESERVED_LETTER.matcher(bare[i].replaceAll("(?i)general", ""));
      if (sections.get(i).kind() == CellFormat.Kind.NUMBER && letter.find()) {
        return Optional.of(
            "holds the letter "
                + letter.group()
                + ", which Excel reserves. Put text in double quotes, as in 0 \"days\"");
      }
    }
    return Optional.empty();
  }

  /** The code without what is quoted, escaped or in brackets. */
  private static String bare(String code) {
    return ENCLOSED.matcher(code).replaceAll(" ");
  }

  static IllegalArgumentException refusal(String optionName, String value, String causeAndCure) {
    return new IllegalArgumentException(
        "Option '" + optionName + "': " + value + " " + causeAndCure + ".");
  }
}
