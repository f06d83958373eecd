package dev.sheaf.workbook.xlsx;

import static dev.sheaf.workbook.xlsx.PartWindow.REFUSED;
import static java.nio.charset.StandardCharsets.US_ASCII;

/** Scans one XML tag of any name. Comments, CDATA and processing instructions are refused. */
final class Tag {
  /** The three forms of a tag. */
  enum Form {
    START,
    END,
    EMPTY
  }

  private byte[] bytes = new byte[0];
  private Form form = Form.START;
  private int nameStart;
  private int localNameStart;
  private int nameEnd;

  /** Scans the tag that follows any white space, and returns the position after it. */
  int scan(byte[] source, int start) {
    bytes = source;
    int at = skipSpace(bytes, start);
    if (bytes[at++] != '<') {
      return REFUSED;
    }
    form = bytes[at] == '/' ? Form.END : Form.START;
    nameStart = form == Form.END ? at + 1 : at;
    localNameStart = nameStart;
    for (at = nameStart; isNameByte(bytes[at]); at++) {
      if (bytes[at] == ':') {
        localNameStart = at + 1;
      }
    }
    nameEnd = at;
    return nameEnd == nameStart ? REFUSED : attributes(at);
  }

  private int attributes(int start) {
    int at = skipSpace(bytes, start);
    while (bytes[at] != '>') {
      if (bytes[at] == '/' && bytes[at + 1] == '>' && form == Form.START) {
        form = Form.EMPTY;
        return at + 2;
      }
      int end = skipAttribute(bytes, at);
      if (end == REFUSED) {
        return REFUSED;
      }
      at = skipSpace(bytes, end);
    }
    return at + 1;
  }

  Form form() {
    return form;
  }

  boolean is(byte[] localName) {
    return nameEnd - localNameStart == localName.length
        && startsWith(bytes, localNameStart, localName);
  }

  /** The name's prefix with its colon, or nothing. */
  String prefix() {
    return new String(bytes, nameStart, localNameStart - nameStart, US_ASCII);
  }

  static boolean isAttribute(byte[] bytes, int at, byte[] name) {
    return startsWith(bytes, at, name) && bytes[at + name.length] == '=';
  }

  /** Returns the position after {@code name="value"}. */
  static int skipAttribute(byte[] bytes, int start) {
    int at = start;
    while (isNameByte(bytes[at])) {
      at++;
    }
    byte quote = bytes[at + 1];
    if (at == start || bytes[at] != '=' || (quote != '"' && quote != '\'')) {
      return REFUSED;
    }
    for (at += 2; bytes[at] != quote; at++) {
      if (bytes[at] == 0 || bytes[at] == '<') {
        return REFUSED;
      }
    }
    return at + 1;
  }

  static int skipSpace(byte[] bytes, int start) {
    int at = start;
    while (bytes[at] <= ' ' && isSpace(bytes[at])) {
      at++;
    }
    return at;
  }

  static boolean startsWith(byte[] bytes, int at, byte[] expected) {
    for (int i = 0; i < expected.length; i++) {
      if (bytes[at + i] != expected[i]) {
        return false;
      }
    }
    return true;
  }

  static boolean isNameByte(byte b) {
    return (b >= 'a' && b <= 'z')
        || (b >= 'A' && b <= 'Z')
        || (b >= '0' && b <= ':')
        || b == '_'
        || b == '-'
        || b == '.';
  }

  static byte[] ascii(String text) {
    return text.getBytes(US_ASCII);
  }

  private static boolean isSpace(byte b) {
    return b == ' ' || b == '\n' || b == '\t' || b == '\r';
  }
}
