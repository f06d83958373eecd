package dev.sheaf.table.typed;

import dev.sheaf.workbook.Utf8;
import java.util.Arrays;

/**
 * Walks one cell's text, with the look-alikes of ASCII folded: digits of any script, full-width
 * forms, spaces, dashes and apostrophes. It is reused, so ASCII text costs no allocation.
 */
final class TextCursor {
  /** What {@link #peek} gives past the end. */
  static final char END = '\uffff';

  /** Longer text is no number or date. */
  static final int MOST_BYTES = 1000;

  private char[] chars = new char[48];
  private int length;
  private int at;
  private int digitCount;

  /** Starts on a text. False if it is too long to be anything but text. */
  boolean start(Utf8 text) {
    at = 0;
    length = 0;
    digitCount = 0;
    if (text.length() > MOST_BYTES) {
      return false;
    }
    if (text.length() > chars.length) {
      chars = Arrays.copyOf(chars, MOST_BYTES);
    }
    byte[] bytes = text.bytes();
    for (int i = text.start(); i < text.end(); i++) {
      if (bytes[i] < 0) {
        appendFolded(new Utf8().set(bytes, i, text.end() - i).toString());
        break;
      }
      append((char) bytes[i]);
    }
    return true;
  }

  private void appendFolded(String text) {
    for (int i = 0; i < text.length(); i++) {
      // Marks of writing direction surround signs in right-to-left text.
      if (Character.getType(text.charAt(i)) != Character.FORMAT) {
        append(fold(text.charAt(i)));
      }
    }
  }

  private void append(char c) {
    chars[length++] = c;
    digitCount += isDigit(c) ? 1 : 0;
  }

  static char fold(char c) {
    if (c >= '！' && c <= '～') {
      return (char) (c - '！' + '!');
    } else if (Character.isDigit(c)) {
      return (char) ('0' + Character.digit(c, 10));
    } else if (Character.isSpaceChar(c)) {
      return ' ';
    }
    return switch (c) {
      case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013' -> '-';
      case '\u2019', '\u02bc' -> '\'';
      case '\u066a' -> '%';
      case '\u066b', '\u0970' -> '.';
      case '\u066c' -> ',';
      default -> c;
    };
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** The digits in the whole text. */
  int digitCount() {
    return digitCount;
  }

  int position() {
    return at;
  }

  void moveTo(int position) {
    at = position;
  }

  boolean atEnd() {
    return at == length;
  }

  char peek() {
    return peek(0);
  }

  char peek(int ahead) {
    return at + ahead < length ? chars[at + ahead] : END;
  }

  char next() {
    return chars[at++];
  }

  boolean take(char c) {
    boolean isNext = peek() == c;
    at += isNext ? 1 : 0;
    return isNext;
  }

  /** Takes a word, given in lower case, in any case. */
  boolean take(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (Character.toLowerCase(peek(i)) != word.charAt(i)) {
        return false;
      }
    }
    at += word.length();
    return true;
  }

  boolean takeOneOf(String choices) {
    return choices.indexOf(peek()) >= 0 && take(peek());
  }

  void skipAll(String choices) {
    while (choices.indexOf(peek()) >= 0) {
      at++;
    }
  }

  void skipSpaces() {
    while (peek() == ' ') {
      at++;
    }
  }

  int digitsAhead() {
    int count = 0;
    while (isDigit(peek(count))) {
      count++;
    }
    return count;
  }

  /** Takes a whole run of digits, or gives -1 if it has another length. */
  long number(int leastDigits, int mostDigits) {
    int count = digitsAhead();
    return count < leastDigits || count > mostDigits ? -1 : digits(count);
  }

  /** Takes digits that are known to lie ahead. */
  long digits(int count) {
    long value = 0;
    for (int i = 0; i < count; i++) {
      value = value * 10 + (next() - '0');
    }
    return value;
  }

  /** Takes a run of letters, which may be empty. */
  String word() {
    int start = at;
    while (Character.isLetter(peek())
        || Character.getType(peek()) == Character.NON_SPACING_MARK
        || Character.getType(peek()) == Character.COMBINING_SPACING_MARK) {
      at++;
    }
    return new String(chars, start, at - start);
  }

  /** The text that is not yet taken. */
  String rest() {
    return new String(chars, at, length - at);
  }
}
