package dev.sheaf.workbook;

import java.util.ArrayList;
import java.util.List;

/** One of the parts, divided by semicolons, of a number format code. */
public record FormatSection(List<Token> tokens) {
  /** How a piece of a code is written. */
  public enum Type {
    /** One bare character, which may have a meaning. */
    SYMBOL,
    /** Quoted or escaped text, or padding. */
    LITERAL,
    /** What stands in square brackets: a colour, condition, currency, language or elapsed unit. */
    BRACKET
  }

  /** A piece of a code, without its quotes, brackets or escape character. */
  public record Token(Type type, String text) {
    /** Whether this is a bare character out of the given ones. */
    public boolean isOneOf(String symbols) {
      return type == Type.SYMBOL && symbols.contains(text);
    }

    public boolean isCondition() {
      return type == Type.BRACKET && !text.isEmpty() && "<>=".indexOf(text.charAt(0)) >= 0;
    }

    public boolean isElapsedUnit() {
      return type == Type.BRACKET && text.matches("(?i)h+|m+|s+");
    }
  }

  /** The sections of a code. A quote or bracket that is left open runs to the code's end. */
  public static List<FormatSection> split(String code) {
    List<FormatSection> sections = new ArrayList<>();
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at < code.length(); ) {
      char first = code.charAt(at);
      int next = afterCharacter(code, at);
      switch (first) {
        case ';' -> {
          sections.add(new FormatSection(List.copyOf(tokens)));
          tokens.clear();
        }
        case '\\', '_', '*' -> {
          next = afterCharacter(code, next);
          // A fill repeats to the column's width, of which text knows nothing.
          String text = first == '\\' ? code.substring(at + 1, next) : first == '_' ? " " : "";
          tokens.add(new Token(Type.LITERAL, text));
        }
        case '"', '[' -> {
          int closing = code.indexOf(first == '"' ? '"' : ']', next);
          int end = closing < 0 ? code.length() : closing;
          tokens.add(
              new Token(first == '"' ? Type.LITERAL : Type.BRACKET, code.substring(next, end)));
          next = end + 1;
        }
        default -> tokens.add(new Token(Type.SYMBOL, code.substring(at, next)));
      }
      at = next;
    }
    sections.add(new FormatSection(List.copyOf(tokens)));
    return sections;
  }

  private static int afterCharacter(String code, int at) {
    return at < code.length() ? code.offsetByCodePoints(at, 1) : at;
  }

  public CellFormat.Kind kind() {
    return FormatCodes.kindOf(this);
  }

  public boolean hasOneOf(String symbols) {
    return tokens.stream().anyMatch(token -> token.isOneOf(symbols));
  }

  /** Whether the bare characters from a token on spell a word, in any case. */
  public boolean spells(int from, String word) {
    if (from + word.length() > tokens.size()) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      Token token = tokens.get(from + i);
      if (token.type() != Type.SYMBOL || !word.regionMatches(true, i, token.text(), 0, 1)) {
        return false;
      }
    }
    return true;
  }
}
