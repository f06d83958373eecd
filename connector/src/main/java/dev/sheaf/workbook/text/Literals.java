package dev.sheaf.workbook.text;

import dev.sheaf.workbook.FormatSection;
import dev.sheaf.workbook.FormatSection.Token;
import dev.sheaf.workbook.Utf8;
import java.util.List;
import java.util.stream.Collectors;

/** The text that a format code shows as it stands. */
final class Literals {
  private Literals() {}

  /** Of the brackets only {@code [$€-407]} shows anything: what stands before its language. */
  static String of(Token token) {
    String text = token.text();
    if (token.type() != FormatSection.Type.BRACKET) {
      return text;
    }
    int language = text.indexOf('-');
    return text.startsWith("$") ? text.substring(1, language < 0 ? text.length() : language) : "";
  }

  static Utf8 of(List<Token> tokens) {
    return Utf8.of(tokens.stream().map(Literals::of).collect(Collectors.joining()));
  }
}
