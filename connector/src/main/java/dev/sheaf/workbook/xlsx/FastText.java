package dev.sheaf.workbook.xlsx;

import static dev.sheaf.workbook.xlsx.PartWindow.REFUSED;

import dev.sheaf.workbook.Utf8Builder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Scans character data, and the string items that shared and inline strings are made of. */
final class FastText {
  private static final byte[] TEXT = Tag.ascii("t");
  private static final byte[] RUN = Tag.ascii("r");
  private static final int MOST_DEPTH = 8;
  private static final long ONES = 0x0101010101010101L;
  private static final int MOST_REFERENCE_DIGITS = 8;
  private static final byte[][] ENTITIES =
      Stream.of("amp;", "lt;", "gt;", "quot;", "apos;").map(Tag::ascii).toArray(byte[][]::new);
  private static final String ENTITY_VALUES = "&<>\"'";

  private final Tag tag = new Tag();

  /**
   * Appends the runs of an item whose start tag has been read. Returns the position after its end
   * tag.
   */
  int item(byte[] bytes, int start, byte[] name, Utf8Builder out) {
    int end = children(bytes, start, out, 0);
    return end != REFUSED && tag.is(name) ? end : REFUSED;
  }

  /** Reads through the parent's end tag. With nowhere to put text, this only skips. */
  private int children(byte[] bytes, int start, @Nullable Utf8Builder out, int depth) {
    int at = start;
    while (at != REFUSED && depth < MOST_DEPTH) {
      at = tag.scan(bytes, at);
      if (at == REFUSED || tag.form() == Tag.Form.END) {
        return at;
      }
      if (tag.form() == Tag.Form.EMPTY) {
        continue;
      }
      if (!tag.is(TEXT)) {
        at = children(bytes, at, tag.is(RUN) ? out : null, depth + 1);
      } else if (out == null) {
        at = endTag(bytes, skipCharacters(bytes, at), TEXT);
      } else {
        int runStart = out.length();
        at = endTag(bytes, characters(bytes, at, out), TEXT);
        XlsxText.unescapeFrom(out, runStart);
      }
    }
    return REFUSED;
  }

  /** Returns the position after the end tag of that name. A refusal passes through. */
  int endTag(byte[] bytes, int start, byte[] name) {
    int end = start == REFUSED ? REFUSED : tag.scan(bytes, start);
    return end != REFUSED && tag.form() == Tag.Form.END && tag.is(name) ? end : REFUSED;
  }

  static int skipCharacters(byte[] bytes, int start) {
    int at = start;
    while (bytes[at] != '<') {
      if (bytes[at++] == 0) {
        return REFUSED;
      }
    }
    return at;
  }

  /** Appends character data as XML defines it. Returns the position of the next tag. */
  static int characters(byte[] bytes, int start, Utf8Builder out) {
    int plainFrom = start;
    int at = start;
    while (at != REFUSED) {
      byte b = bytes[at];
      if (b > '<' || (b >= ' ' && b != '<' && b != '&') || b == '\n' || b == '\t') {
        at = skipPlain(bytes, at + 1);
      } else if (b < 0) {
        at = skipMultiByte(bytes, at);
      } else {
        out.append(bytes, plainFrom, at - plainFrom);
        if (b == '<') {
          return at;
        } else if (b == '\r') {
          out.append('\n');
          at += bytes[at + 1] == '\n' ? 2 : 1;
        } else {
          at = b == '&' ? reference(bytes, at + 1, out) : REFUSED;
        }
        plainFrom = at;
      }
    }
    return REFUSED;
  }

  private static int skipMultiByte(byte[] bytes, int start) {
    int lead = bytes[start] & 0xFF;
    int trailing = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    int codePoint = lead & (0x3F >> trailing);
    for (int i = 1; i <= trailing; i++) {
      if ((bytes[start + i] & 0xC0) != 0x80) {
        return REFUSED;
      }
      codePoint = codePoint << 6 | (bytes[start + i] & 0x3F);
    }
    int shortestForm = trailing == 1 ? 0x80 : trailing == 2 ? 0x800 : 0x10000;
    return lead >= 0xC2 && lead <= 0xF4 && codePoint >= shortestForm && isXmlCharacter(codePoint)
        ? start + 1 + trailing
        : REFUSED;
  }

  private static int reference(byte[] bytes, int start, Utf8Builder out) {
    if (bytes[start] != '#') {
      for (int i = 0; i < ENTITIES.length; i++) {
        if (Tag.startsWith(bytes, start, ENTITIES[i])) {
          out.append(ENTITY_VALUES.charAt(i));
          return start + ENTITIES[i].length;
        }
      }
      return REFUSED;
    }
    int radix = bytes[start + 1] == 'x' ? 16 : 10;
    int first = start + (radix == 16 ? 2 : 1);
    int codePoint = 0;
    int at = first;
    for (; at < first + MOST_REFERENCE_DIGITS && Character.digit(bytes[at], radix) >= 0; at++) {
      codePoint = codePoint * radix + Character.digit(bytes[at], radix);
    }
    if (bytes[at] != ';' || !isXmlCharacter(codePoint)) {
      return REFUSED;
    }
    out.appendCodePoint(codePoint);
    return at + 1;
  }

  private static boolean isXmlCharacter(int c) {
    return (c >= ' ' && c < 0xD800)
        || (c >= 0xE000 && c <= 0xFFFD)
        || (c >= 0x10000 && c <= Character.MAX_CODE_POINT)
        || c == '\t'
        || c == '\n'
        || c == '\r';
  }

  /**
   * Skips ASCII that stands for itself: no control character, markup, or underscore of an escape.
   */
  static int skipPlain(byte[] bytes, int start) {
    int at = start;
    int count;
    do {
      long word = Literal.word(bytes, at);
      // A subtraction sets the top bit of the first byte that is too low for it.
      long others =
          word
              | (word - ONES * ' ')
              | ((word ^ (ONES * '<')) - ONES)
              | ((word ^ (ONES * '&')) - ONES)
              | ((word ^ (ONES * '_')) - ONES);
      count = Long.numberOfTrailingZeros(others & (ONES << 7)) >>> 3;
      at += count;
    } while (count == Long.BYTES);
    return at;
  }
}
