package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;
import org.jspecify.annotations.Nullable;

/**
 * Decodes strings, which may run on through CONTINUE records. Those of BIFF8 hold Latin-1 or
 * UTF-16, and older ones the bytes of a code page. A text is valid until the next one is read.
 */
final class Texts {
  private static final int WIDE = 0x01;
  private static final int HAS_PHONETICS = 0x04;
  private static final int HAS_RUNS = 0x08;
  private static final int BYTES_PER_RUN = 4;

  private final Records records;
  private final Encoding encoding;
  private final ReadContext context;
  private final Utf8Builder text = new Utf8Builder();
  private final Utf8 view = new Utf8();
  private int offset;
  private boolean ended;

  /** The first half of a surrogate pair, which a record may end with. */
  private char highSurrogate;

  Texts(Records records, Encoding encoding, ReadContext context) {
    this.encoding = encoding;
    this.records = records;
    this.context = context;
  }

  /** The text at an offset of the present record, whose length takes 16 bits. */
  Utf8 at(int start) {
    return read(records.shortAt(start), start + 2);
  }

  /** The text at an offset of the present record, whose length takes 8 bits. */
  Utf8 shortAt(int start) {
    return read(records.byteAt(start), start + 1);
  }

  /** Goes to an offset of the present record, from which {@link #next} reads texts in a row. */
  void moveTo(int start) {
    offset = start;
    ended = false;
  }

  /** The next text, or null where the record and its continuations end. */
  @Nullable Utf8 next() {
    if (!hasBytes()) {
      return null;
    }
    int characters = (int) number(2);
    return ended ? null : content(characters);
  }

  /** The text at an offset of the present record, whose length is stated elsewhere. */
  Utf8 read(int characters, int start) {
    moveTo(start);
    return encoding.isUnicode() ? content(characters) : encoded(characters);
  }

  /** A text as Excel 2 stores it, in a workbook of any version. */
  Utf8 biff2At(int start) {
    moveTo(start + 1);
    return encoded(records.byteAt(start));
  }

  /** The bytes are joined first, since a record may end within a character. */
  private Utf8 encoded(int count) {
    text.clear();
    while (text.length() < count && hasBytes()) {
      int size = Math.min(count - text.length(), records.length() - offset);
      text.append(records.bytes(), records.field(offset, size), size);
      offset += size;
    }
    if (text.length() < count) {
      warnOfShortText();
    }
    String decoded =
        encoding.decode(text.bytes(), text.length(), ended ? records::place : records::exactPlace);
    text.clear().append(decoded);
    context.limits().textBytes().check(text.length(), records.place());
    return text.view(view);
  }

  private Utf8 content(int characters) {
    int flags = (int) number(1);
    long trailing = (flags & HAS_RUNS) == 0 ? 0 : number(2) * BYTES_PER_RUN;
    trailing += (flags & HAS_PHONETICS) == 0 ? 0 : number(4);
    text.clear();
    readCharacters(characters, (flags & WIDE) != 0);
    context.limits().textBytes().check(text.length(), records.place());
    while (trailing > 0 && hasBytes()) {
      int skipped = (int) Math.min(trailing, records.length() - offset);
      offset += skipped;
      trailing -= skipped;
    }
    return text.view(view);
  }

  private void readCharacters(int count, boolean startsWide) {
    boolean wide = startsWide;
    int left = count;
    while (!ended) {
      int here = Math.min(left, (records.length() - offset) / (wide ? 2 : 1));
      int size = wide ? 2 * here : here;
      int start = records.field(offset, size);
      if (wide) {
        appendUtf16(records.bytes(), start, start + size);
      } else {
        appendLatin1(records.bytes(), start, start + size);
      }
      offset += size;
      left -= here;
      if (left == 0) {
        break;
      }
      if (offset < records.length()) {
        offset = records.length();
        if (hasBytes()) {
          throw records.place().damaged("a text is split in the middle of a character");
        }
      }
      // Only a split among the characters repeats the flag, and the width may change with it.
      wide = (number(1) & WIDE) != 0;
    }
    endPair();
    if (left > 0) {
      warnOfShortText();
    }
  }

  private void warnOfShortText() {
    context
        .warnings()
        .add(
            "shortened texts",
            () ->
                records.place()
                    + ": a text has fewer characters than the file states, and is read as far as"
                    + " it goes. Check the program that wrote it.");
  }

  private void appendLatin1(byte[] bytes, int start, int end) {
    endPair();
    int ascii = start;
    while (ascii < end && bytes[ascii] >= 0) {
      ascii++;
    }
    text.append(bytes, start, ascii - start);
    for (int at = ascii; at < end; at++) {
      text.appendCodePoint(bytes[at] & 0xFF);
    }
  }

  private void appendUtf16(byte[] bytes, int start, int end) {
    for (int at = start; at < end; at += 2) {
      char unit = (char) ((bytes[at] & 0xFF) | bytes[at + 1] << 8);
      if (highSurrogate != 0 && Character.isLowSurrogate(unit)) {
        text.appendCodePoint(Character.toCodePoint(highSurrogate, unit));
        highSurrogate = 0;
      } else {
        endPair();
        if (Character.isHighSurrogate(unit)) {
          highSurrogate = unit;
        } else {
          text.appendCodePoint(unit);
        }
      }
    }
  }

  private void endPair() {
    if (highSurrogate != 0) {
      text.appendCodePoint(highSurrogate);
      highSurrogate = 0;
    }
  }

  /** An unsigned number. Bytes past the last continuation count as zeros. */
  long number(int size) {
    long value = 0;
    for (int i = 0; i < size && hasBytes(); i++) {
      value |= (long) records.byteAt(offset++) << (8 * i);
    }
    return value;
  }

  /** Moves on to a continuation if the present record is used up. */
  boolean hasBytes() {
    while (!ended && offset >= records.length()) {
      offset = 0;
      if (!records.next()) {
        ended = true;
      } else if (records.id() != RecordIds.CONTINUE) {
        records.stepBack();
        ended = true;
      }
    }
    return !ended;
  }
}
