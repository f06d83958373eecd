package dev.sheaf.fixedwidth;

import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Warnings;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One line as UTF-8, addressed by character. A character is a Unicode code point. */
final class Line {
  private final Charset stored;
  private final Charset declared;
  private final boolean storesAscii;
  private final CharsetDecoder decoder;
  private final Warnings warnings;
  private final Place place;
  private final Utf8 view = new Utf8();
  private CharBuffer decoded = CharBuffer.allocate(0);
  private byte[] bytes = new byte[0];
  private int start;
  private int byteCount;
  private int length;
  private long position;
  private long number;
  private boolean isPlain;

  /** Unless the line is plain, the index of each character's first byte, and that of the end. */
  private int[] offsets = new int[0];

  /**
   * A line to be refilled.
   *
   * @param stored the encoding of the bytes that it is given
   * @param declared that of the file, which differs if the whole file is decoded beforehand
   */
  Line(Charset stored, Charset declared, Warnings warnings, Place place) {
    this.stored = stored;
    this.declared = declared;
    this.warnings = warnings;
    this.place = place;
    decoder = stored.newDecoder();
    String ascii =
        IntStream.range(0x0E, 0x80).mapToObj(Character::toString).collect(Collectors.joining());
    storesAscii = new String(ascii.getBytes(StandardCharsets.US_ASCII), stored).equals(ascii);
  }

  /**
   * Takes the next line.
   *
   * @param isAscii whether no byte is outside ASCII or a tab
   * @param newNumber counting from 1, or 0 if the lines above were not read
   */
  void set(byte[] source, int from, int count, boolean isAscii, long newPosition, long newNumber) {
    position = newPosition;
    number = newNumber;
    bytes = source;
    start = from;
    byteCount = count;
    length = count;
    isPlain = isAscii && storesAscii;
    if (!isPlain) {
      decode();
      findCharacters();
    }
  }

  private void decode() {
    if (declared.equals(StandardCharsets.UTF_8) && decodes()) {
      return;
    }
    String text = new String(bytes, start, byteCount, stored);
    if (text.indexOf('\uFFFD') >= 0) {
      warnings.add(
          "lines that do not decode",
          () ->
              place()
                  + ": some bytes are no character in "
                  + declared
                  + " and are read as U+FFFD, which may shift the fields after them. Set the option"
                  + " charset to the file's encoding.");
    }
    bytes = text.getBytes(StandardCharsets.UTF_8);
    start = 0;
    byteCount = bytes.length;
  }

  private boolean decodes() {
    if (decoded.capacity() < byteCount) {
      decoded = CharBuffer.allocate(byteCount);
    }
    return !decoder
        .reset()
        .decode(ByteBuffer.wrap(bytes, start, byteCount), decoded.clear(), true)
        .isError();
  }

  private void findCharacters() {
    // Files that were joined have a byte-order mark on later lines too.
    while (byteCount >= 3
        && bytes[start] == (byte) 0xEF
        && bytes[start + 1] == (byte) 0xBB
        && bytes[start + 2] == (byte) 0xBF) {
      start += 3;
      byteCount -= 3;
    }
    if (offsets.length <= byteCount) {
      offsets = new int[byteCount + 1];
    }
    int count = 0;
    for (int at = start; at < start + byteCount; at++) {
      if ((bytes[at] & 0xC0) != 0x80) {
        offsets[count++] = at;
      }
    }
    offsets[count] = start + byteCount;
    length = count;
  }

  /** In characters. */
  int length() {
    return length;
  }

  int utf8Length() {
    return byteCount;
  }

  /** Where the line starts, in bytes. */
  long position() {
    return position;
  }

  long number() {
    return number;
  }

  /** The characters in a range, as far as the line goes. The view is valid until the next call. */
  Utf8 slice(int from, int to) {
    int first = offset(Math.min(from, length));
    return view.set(bytes, first, offset(Math.min(to, length)) - first);
  }

  private int offset(int character) {
    return isPlain ? start + character : offsets[character];
  }

  /** True past the end, too. */
  boolean isBlankAt(int character) {
    return character >= length
        || (isPlain
            ? bytes[start + character] == ' '
            : slice(character, character + 1).trimStart().isEmpty());
  }

  boolean isBlankFrom(int character) {
    return slice(character, length).trimStart().isEmpty();
  }

  /** Whether there is nothing but white space, or the mark with which DOS ends a file. */
  boolean isBlank() {
    return isBlankFrom(0) || (length == 1 && bytes[start] == 0x1A);
  }

  boolean hasTab() {
    return !isPlain && toString().indexOf('\t') >= 0;
  }

  /** Nothing starts with an empty mark. */
  boolean startsWith(byte[] mark) {
    return mark.length > 0
        && byteCount >= mark.length
        && bytes[start] == mark[0]
        && Arrays.equals(bytes, start, start + mark.length, mark, 0, mark.length);
  }

  Place place() {
    return new Place(place.file(), name(number, position));
  }

  static String name(long number, long position) {
    return number > 0 ? "line " + number : "the line at byte " + position;
  }

  @Override
  public String toString() {
    return new String(bytes, start, byteCount, StandardCharsets.UTF_8);
  }
}
