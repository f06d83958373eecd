package dev.sheaf.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A reusable view of UTF-8 text inside somebody else's array. */
public final class Utf8 {
  private byte[] bytes = new byte[0];
  private int start;
  private int length;

  public static Utf8 of(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return new Utf8().set(bytes, 0, bytes.length);
  }

  public Utf8 set(byte[] newBytes, int newStart, int newLength) {
    bytes = newBytes;
    start = newStart;
    length = newLength;
    return this;
  }

  public byte[] bytes() {
    return bytes;
  }

  public int start() {
    return start;
  }

  public int length() {
    return length;
  }

  public int end() {
    return start + length;
  }

  public boolean isEmpty() {
    return length == 0;
  }

  public boolean sameAs(Utf8 other) {
    return length == other.length
        && Arrays.equals(bytes, start, end(), other.bytes, other.start, other.end());
  }

  /** Narrows the view past leading white space, no-break spaces included. */
  public Utf8 trimStart() {
    while (length > 0) {
      byte first = bytes[start];
      int width = first >= 0 ? 1 : first == (byte) 0xC2 ? 2 : 3;
      if (width > length || !isSpace(start, width)) {
        break;
      }
      start += width;
      length -= width;
    }
    return this;
  }

  /** Narrows the view before trailing white space, no-break spaces included. */
  public Utf8 trimEnd() {
    while (length > 0) {
      int end = end();
      int width = bytes[end - 1] >= 0 ? 1 : length >= 2 && bytes[end - 2] == (byte) 0xC2 ? 2 : 3;
      if (width > length || !isSpace(end - width, width)) {
        break;
      }
      length -= width;
    }
    return this;
  }

  private boolean isSpace(int at, int width) {
    return switch (width) {
      case 1 -> bytes[at] <= ' ' && isSpace(bytes[at]);
      case 2 -> bytes[at + 1] == (byte) 0xA0;
      default ->
          (bytes[at] & 0xF0) == 0xE0
              && isSpace(
                  (bytes[at] & 0x0F) << 12 | (bytes[at + 1] & 0x3F) << 6 | (bytes[at + 2] & 0x3F));
    };
  }

  /** White space of any script, and the zero-width marks that travel with pasted text. */
  private static boolean isSpace(int character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || character == 0x200B
        || character == 0xFEFF;
  }

  /** The text without white space at its edges, no-break spaces included. */
  public static String trim(String text) {
    return of(text).trimStart().trimEnd().toString();
  }

  @Override
  public String toString() {
    return new String(bytes, start, length, UTF_8);
  }
}
