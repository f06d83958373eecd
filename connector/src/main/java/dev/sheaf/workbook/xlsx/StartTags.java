package dev.sheaf.workbook.xlsx;

import static dev.sheaf.workbook.xlsx.PartWindow.REFUSED;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.xlsx.CellDecoder.Declared;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Scans the start tags of rows and cells for the fast lane. Most are spelt like the one above them
 * but for the row's number, so each is compared with that one before it is parsed. Methods return
 * the position after what they read.
 */
final class StartTags {
  static final byte[] ROW = Tag.ascii("row");
  static final byte[] CELL = Tag.ascii("c");
  static final int MOST_INT_DIGITS = 9;
  private static final byte[] HIDDEN = Tag.ascii("hidden");
  private static final byte[] TRUE = Tag.ascii("true");
  private static final byte[] FALSE = Tag.ascii("false");
  private static final byte[] STR = Tag.ascii("str");
  private static final byte[] INLINE_STR = Tag.ascii("inlineStr");

  /** Longer attributes are parsed each time, which bounds what is remembered per column. */
  private static final int MOST_REMEMBERED_BYTES = 256;

  private final byte[] prefix;
  private final Literal rowOpening;
  private final Literal cellOpening;

  /** The row's number as its tag spells it, with the closing quote. */
  private final Literal rowDigits = new Literal();

  private final Literal rowAttributes = new Literal();
  private boolean rowAttributesHide;
  private @Nullable Above[] aboveByColumn = new Above[16];

  private int rowNumber;
  private boolean hidden;
  private int column;
  private int style;
  private Declared type = Declared.NUMBER;
  private int number;
  private boolean sawReference;

  /** A column's latest tag: what stands before the row's number, and what follows its quote. */
  private static final class Above {
    final Literal opening;
    final Literal attributes = new Literal();
    int style;
    Declared type = Declared.NUMBER;

    Above(Literal opening) {
      this.opening = opening;
    }
  }

  StartTags(String prefix) {
    this.prefix = Tag.ascii(prefix);
    rowOpening = Literal.of("<" + prefix + "row r=\"");
    cellOpening = Literal.of("<" + prefix + "c r=\"");
  }

  /** The 1-based row that the latest tag named, be it a row's or a cell's. */
  int rowNumber() {
    return rowNumber;
  }

  boolean isHidden() {
    return hidden;
  }

  int column() {
    return column;
  }

  int style() {
    return style;
  }

  Declared type() {
    return type;
  }

  /** Scans a row's tag. One without a number has the one given. */
  int row(byte[] bytes, int start, int nextNumber) {
    rowNumber = nextNumber;
    rowDigits.clear();
    int at = Tag.skipSpace(bytes, start);
    if (rowOpening.isAt(bytes, at)) {
      int digits = at + rowOpening.length();
      at = closeQuote(bytes, digits - 1, integer(bytes, digits));
      if (at != REFUSED) {
        rowNumber = number;
        rowDigits.set(bytes, digits, at);
      }
    } else {
      at = open(bytes, at, ROW);
    }
    if (at == REFUSED) {
      return REFUSED;
    }
    if (rowAttributes.isAt(bytes, at)) {
      hidden = rowAttributesHide;
      return at + rowAttributes.length();
    }
    int end = parseRowAttributes(bytes, at);
    if (canRemember(at, end)) {
      rowAttributes.set(bytes, at, end);
      rowAttributesHide = hidden;
    }
    return end;
  }

  /** Scans a cell's tag. One without a reference stands in the column given. */
  int cell(byte[] bytes, int start, int nextColumn) {
    column = nextColumn;
    Above above = above(nextColumn);
    int at = start + above.opening.length();
    if (above.opening.isAt(bytes, start) && rowDigits.isAt(bytes, at)) {
      at += rowDigits.length();
    } else {
      at = parseCellOpening(bytes, start);
      if (at == REFUSED || column < 0) {
        return REFUSED;
      }
      above = above(column);
    }
    if (above.attributes.isAt(bytes, at)) {
      style = above.style;
      type = above.type;
      return at + above.attributes.length();
    }
    int end = parseCellAttributes(bytes, at);
    if (canRemember(at, end)) {
      above.attributes.set(bytes, at, end);
      above.style = style;
      above.type = type;
    }
    return end;
  }

  private boolean canRemember(int start, int end) {
    return end != REFUSED && !sawReference && end - start <= MOST_REMEMBERED_BYTES;
  }

  private Above above(int at) {
    Above known = at < aboveByColumn.length ? aboveByColumn[at] : null;
    return known == null ? addColumn(at) : known;
  }

  private Above addColumn(int at) {
    if (at >= aboveByColumn.length) {
      aboveByColumn = Arrays.copyOf(aboveByColumn, 2 * at);
    }
    Above added =
        new Above(
            Literal.of("<" + new String(prefix, US_ASCII) + "c r=\"" + CellAddress.letters(at)));
    aboveByColumn[at] = added;
    return added;
  }

  /** Reads the name of a start tag. */
  private int open(byte[] bytes, int start, byte[] name) {
    int nameStart = start + 1 + prefix.length;
    boolean matches =
        bytes[start] == '<'
            && Tag.startsWith(bytes, start + 1, prefix)
            && Tag.startsWith(bytes, nameStart, name);
    return matches && !Tag.isNameByte(bytes[nameStart + name.length])
        ? nameStart + name.length
        : REFUSED;
  }

  private int parseRowAttributes(byte[] bytes, int start) {
    hidden = false;
    sawReference = false;
    int at = start;
    while (at != REFUSED) {
      at = Tag.skipSpace(bytes, at);
      if (bytes[at] == '>' || bytes[at] == '/') {
        return closeTag(bytes, at);
      } else if (bytes[at] == 'r' && bytes[at + 1] == '=') {
        int digits = at + 3;
        at = closeQuote(bytes, digits - 1, integer(bytes, digits));
        nameRow();
      } else if (Tag.isAttribute(bytes, at, HIDDEN)) {
        at = hiddenFlag(bytes, at + HIDDEN.length + 1);
      } else {
        at = Tag.skipAttribute(bytes, at);
      }
    }
    return REFUSED;
  }

  private int hiddenFlag(byte[] bytes, int quote) {
    int at = quote + 1;
    hidden = bytes[at] == '1' || bytes[at] == 't';
    if (bytes[at] == '0' || bytes[at] == '1') {
      return closeQuote(bytes, quote, at + 1);
    }
    byte[] word = hidden ? TRUE : FALSE;
    return Tag.startsWith(bytes, at, word) ? closeQuote(bytes, quote, at + word.length) : REFUSED;
  }

  private int parseCellOpening(byte[] bytes, int start) {
    if (cellOpening.isAt(bytes, start)) {
      int quote = start + cellOpening.length() - 1;
      return closeQuote(bytes, quote, reference(bytes, quote + 1));
    }
    return open(bytes, Tag.skipSpace(bytes, start), CELL);
  }

  private int parseCellAttributes(byte[] bytes, int start) {
    style = 0;
    type = Declared.NUMBER;
    sawReference = false;
    int at = start;
    while (at != REFUSED) {
      at = Tag.skipSpace(bytes, at);
      byte name = bytes[at];
      if (name == '>' || name == '/') {
        return closeTag(bytes, at);
      } else if (bytes[at + 1] != '=') {
        at = Tag.skipAttribute(bytes, at);
      } else if (name == 'r') {
        at = closeQuote(bytes, at + 2, reference(bytes, at + 3));
      } else if (name == 's') {
        at = closeQuote(bytes, at + 2, integer(bytes, at + 3));
        style = number;
      } else {
        at = name == 't' ? closeQuote(bytes, at + 2, declaredType(bytes, at + 3)) : REFUSED;
      }
    }
    return REFUSED;
  }

  private int reference(byte[] bytes, int start) {
    int at = start;
    int letters = 0;
    for (; at < start + 3 && bytes[at] >= 'A' && bytes[at] <= 'Z'; at++) {
      letters = letters * 26 + bytes[at] - 'A' + 1;
    }
    column = letters - 1;
    at = integer(bytes, at);
    nameRow();
    return at;
  }

  private void nameRow() {
    sawReference = true;
    if (number != rowNumber) {
      rowNumber = number;
      rowDigits.clear();
    }
  }

  private int declaredType(byte[] bytes, int at) {
    if (bytes[at + 1] > '\'') {
      type = Declared.STRING;
      byte[] word = bytes[at] == 's' ? STR : INLINE_STR;
      return Tag.startsWith(bytes, at, word) ? at + word.length : REFUSED;
    }
    switch (bytes[at]) {
      case 's' -> type = Declared.SHARED_STRING;
      case 'n' -> type = Declared.NUMBER;
      case 'b' -> type = Declared.BOOLEAN;
      case 'e' -> type = Declared.ERROR;
      case 'd' -> type = Declared.DATE;
      default -> {
        return REFUSED;
      }
    }
    return at + 1;
  }

  /** Reads one to nine digits into {@link #number}. */
  private int integer(byte[] bytes, int start) {
    int end = Digits.skip(bytes, start);
    if (end == start || end - start > MOST_INT_DIGITS) {
      return REFUSED;
    }
    number = (int) Digits.value(bytes, start, end - start);
    return end;
  }

  private static int closeQuote(byte[] bytes, int opening, int closing) {
    byte quote = bytes[opening];
    return closing != REFUSED && bytes[closing] == quote && (quote == '"' || quote == '\'')
        ? closing + 1
        : REFUSED;
  }

  private static int closeTag(byte[] bytes, int at) {
    return bytes[at] == '>' ? at + 1 : bytes[at + 1] == '>' ? at + 2 : REFUSED;
  }
}
