package dev.sheaf.workbook.text;

import dev.sheaf.workbook.FormatSection;
import dev.sheaf.workbook.FormatSection.Token;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A section for plain numbers: a sign, text, the digits, and more text. */
final class NumberLayout implements Layout {
  /** General, also as German, Japanese and Chinese producers spell it. */
  private static final List<String> GENERAL = List.of("General", "Standard", "G/標準", "G/通用格式");

  // These match a section's shape: a character for each token, with x for literal text.
  private static final Pattern FRACTION =
      Pattern.compile("(?:([0#?,]+)[x ]+)?[0#?]+ */ *([1-9]\\d*|[#?]{1,4})[#?]*");
  private static final Pattern SCIENTIFIC = Pattern.compile("([0#?.][0#?.,]*)[eE][-+]([0#?]+)");
  private static final Pattern DIGITS = Pattern.compile("\\.?[0#?](?:.*[0#?])?\\.?,*");

  private static final int MOST_DENOMINATOR_DIGITS = 4;

  /** Spells a number that is not negative. */
  interface Digits {
    /** False if the number came out as zero. */
    boolean append(double size, Utf8Builder out);
  }

  private final Utf8 prefix;
  private final Digits digits;
  private final Utf8 suffix;
  private final Utf8Builder body = new Utf8Builder();

  private NumberLayout(List<Token> tokens, int start, int end, Digits digits) {
    prefix = Literals.of(tokens.subList(0, start));
    this.digits = digits;
    suffix = Literals.of(tokens.subList(end, tokens.size()));
  }

  static Layout of(FormatSection section, Locale locale, GeneralNumbers general) {
    List<Token> tokens = section.tokens();
    for (int at = 0; at < tokens.size(); at++) {
      for (String word : GENERAL) {
        if (section.spells(at, word)) {
          return new NumberLayout(tokens, at, at + word.length(), general::append);
        }
      }
    }
    String shape = shapeOf(tokens);
    Matcher fraction = FRACTION.matcher(shape);
    if (fraction.find()) {
      if (fraction.group(2).length() > MOST_DENOMINATOR_DIGITS) {
        return NONE;
      }
      String code = (fraction.group(1) == null ? "?/" : "# ?/") + fraction.group(2);
      return new NumberLayout(
          tokens,
          fraction.start(),
          fraction.end(),
          (size, out) -> general.appendFraction(size, code, out));
    }
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    Matcher scientific = SCIENTIFIC.matcher(shape);
    if (scientific.find()) {
      Placeholders mantissa =
          new Placeholders(tokens.subList(scientific.start(), scientific.end(1)), 0, symbols);
      return new NumberLayout(
          tokens,
          scientific.start(),
          scientific.end(),
          new Scientific(mantissa, shape.substring(scientific.end(1), scientific.end())));
    }
    Matcher plain = DIGITS.matcher(shape);
    if (plain.find()) {
      int percentSigns = (int) shape.chars().filter(c -> c == '%').count();
      return new NumberLayout(
          tokens,
          plain.start(),
          plain.end(),
          new Placeholders(tokens.subList(plain.start(), plain.end()), 2 * percentSigns, symbols));
    }
    // Bare letters and no digits: a code in some other notation, not a wish to hide the number.
    return section.tokens().stream().anyMatch(NumberLayout::isBareLetter)
        ? NONE
        : new NumberLayout(tokens, 0, 0, (size, out) -> true);
  }

  private static boolean isBareLetter(Token token) {
    return token.type() == FormatSection.Type.SYMBOL
        && Character.isLetter(token.text().codePointAt(0));
  }

  private static String shapeOf(List<Token> tokens) {
    StringBuilder shape = new StringBuilder();
    for (Token token : tokens) {
      shape.append(token.isOneOf("0123456789#?.,%/eE+- ") ? token.text() : "x");
    }
    return shape.toString();
  }

  @Override
  public boolean append(SheetRow row, int cell, boolean signed, Utf8Builder out) {
    double value = row.number(cell);
    boolean isNotZero = digits.append(Math.abs(value), body.clear());
    if (signed && value < 0 && isNotZero) {
      out.append('-');
    }
    out.append(prefix).append(body.bytes(), 0, body.length()).append(suffix);
    return true;
  }
}
