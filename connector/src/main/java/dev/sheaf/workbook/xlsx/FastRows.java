package dev.sheaf.workbook.xlsx;

import static dev.sheaf.workbook.xlsx.PartWindow.REFUSED;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;
import dev.sheaf.workbook.xlsx.CellDecoder.Declared;

/**
 * Scans one {@code <row>} straight from the bytes. It takes only what it is sure to read as {@link
 * StaxRows} would, and refuses the rest. Methods return the position after what they read.
 */
final class FastRows implements PartWindow.Scanner {
  private static final byte[] ROW = Tag.ascii("row");
  private static final byte[] CELL = Tag.ascii("c");
  private static final byte[] VALUE = Tag.ascii("v");
  private static final byte[] FORMULA = Tag.ascii("f");
  private static final byte[] INLINE = Tag.ascii("is");
  private static final byte[] HIDDEN = Tag.ascii("hidden");
  private static final byte[] TRUE = Tag.ascii("true");
  private static final byte[] FALSE = Tag.ascii("false");
  private static final byte[] STR = Tag.ascii("str");
  private static final byte[] INLINE_STR = Tag.ascii("inlineStr");
  private static final int MOST_INT_DIGITS = 9;
  private static final int MOST_EXACT_DIGITS = 15;

  private final Prolog prolog;
  private final CellDecoder decoder;
  private final SheetRow row;
  private final Tag tag = new Tag();
  private final FastText text = new FastText();
  private final Utf8 digits = new Utf8();

  private byte[] prefix = {};
  private Literal cellStart = new Literal("");
  private Literal valueStart = cellStart;
  private Literal valueAndCellEnd = cellStart;
  private Literal rowEnd = cellStart;
  private int lastRowNumber;
  private int rowNumber;
  private boolean hidden;
  private int column;
  private int lastColumn;
  private int style;
  private Declared type = Declared.NUMBER;
  private int number;

  FastRows(PartWindow window, CellDecoder decoder, SheetRow row) {
    this.prolog = window.prolog();
    this.decoder = decoder;
    this.row = row;
  }

  /** The 1-based number of the last row taken, from which a row without a number counts on. */
  int lastRowNumber() {
    return lastRowNumber;
  }

  @Override
  public int scan(byte[] bytes, int start) {
    if (cellStart.length() == 0) {
      prefix = prolog.prefix();
      String name = new String(prefix, US_ASCII);
      cellStart = new Literal("<" + name + "c r=\"");
      valueStart = new Literal("<" + name + "v>");
      valueAndCellEnd = new Literal("</" + name + "v></" + name + "c>");
      rowEnd = new Literal("</" + name + "row>");
    }
    rowNumber = lastRowNumber + 1;
    hidden = false;
    int at = open(bytes, Tag.skipSpace(bytes, start), ROW);
    at = at == REFUSED ? REFUSED : rowAttributes(bytes, at);
    if (at == REFUSED || rowNumber == 0) {
      return REFUSED;
    }
    row.start(rowNumber - 1, hidden);
    decoder.startRow();
    at = bytes[at - 2] == '/' ? at : cells(bytes, at);
    if (at != REFUSED) {
      lastRowNumber = rowNumber;
    }
    return at;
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

  private int rowAttributes(byte[] bytes, int start) {
    int at = start;
    while (at != REFUSED) {
      at = Tag.skipSpace(bytes, at);
      if (bytes[at] == '>' || bytes[at] == '/') {
        return closeTag(bytes, at);
      } else if (bytes[at] == 'r' && bytes[at + 1] == '=') {
        at = closeQuote(bytes, at + 2, integer(bytes, at + 3));
        rowNumber = number;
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

  private int cells(byte[] bytes, int start) {
    lastColumn = -1;
    int at = start;
    while (at != REFUSED) {
      column = lastColumn + 1;
      int attributes;
      if (cellStart.isAt(bytes, at)) {
        int quote = at + cellStart.length() - 1;
        attributes = closeQuote(bytes, quote, reference(bytes, quote + 1));
      } else if (rowEnd.isAt(bytes, at)) {
        return at + rowEnd.length();
      } else {
        attributes = open(bytes, Tag.skipSpace(bytes, at), CELL);
        if (attributes == REFUSED) {
          return text.endTag(bytes, at, ROW);
        }
      }
      at = cellAttributes(bytes, attributes);
      if (at == REFUSED || column <= lastColumn || column >= StaxRows.MOST_COLUMNS) {
        return REFUSED;
      }
      lastColumn = column;
      if (bytes[at - 2] != '/') {
        int end = plainValue(bytes, at);
        at = end == REFUSED ? anyContent(bytes, at) : end;
      }
    }
    return REFUSED;
  }

  private int cellAttributes(byte[] bytes, int start) {
    style = 0;
    type = Declared.NUMBER;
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
    if (at != REFUSED && number != rowNumber) {
      if (row.size() > 0 || number == 0) {
        return REFUSED;
      }
      rowNumber = number;
      row.start(rowNumber - 1, hidden);
    }
    return at;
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

  /** Nearly every cell is a bare {@code <v>} of a number's characters, which needs no decoding. */
  private int plainValue(byte[] bytes, int start) {
    if (!valueStart.isAt(bytes, start)) {
      return REFUSED;
    }
    int first = start + valueStart.length();
    int at = Digits.skip(bytes, first);
    int wholeDigits = at - first;
    while (bytes[at] != '<'
        && (bytes[at] == '.'
            || bytes[at] == '-'
            || bytes[at] == '+'
            || (bytes[at] | 0x20) == 'e')) {
      at = Digits.skip(bytes, at + 1);
    }
    int length = at - first;
    if (length == 0 || !valueAndCellEnd.isAt(bytes, at)) {
      return REFUSED;
    }
    if (type == Declared.NUMBER) {
      if (length == wholeDigits && length <= MOST_EXACT_DIGITS) {
        row.addNumber(column, style, (double) Digits.value(bytes, first, length));
      } else {
        row.addUnparsedNumber(column, style, digits.set(bytes, first, length));
      }
    } else if (type == Declared.SHARED_STRING
        && length == wholeDigits
        && length <= MOST_INT_DIGITS) {
      row.addSharedText(column, style, (int) Digits.value(bytes, first, length));
    } else if (type == Declared.BOOLEAN && length == 1 && wholeDigits == 1 && bytes[first] <= '1') {
      row.addBoolean(column, style, bytes[first] == '1');
    } else {
      return REFUSED;
    }
    return at + valueAndCellEnd.length();
  }

  private int anyContent(byte[] bytes, int start) {
    decoder.startCell();
    int at = start;
    while (at != REFUSED) {
      at = tag.scan(bytes, at);
      if (at != REFUSED && tag.form() == Tag.Form.END) {
        if (!tag.is(CELL)) {
          return REFUSED;
        }
        decoder.addCell(row, column, style, type);
        return at;
      }
      at = at == REFUSED ? REFUSED : child(bytes, at);
    }
    return REFUSED;
  }

  private int child(byte[] bytes, int start) {
    boolean empty = tag.form() == Tag.Form.EMPTY;
    if (tag.is(VALUE)) {
      Utf8Builder value = decoder.value();
      return empty ? start : text.endTag(bytes, FastText.characters(bytes, start, value), VALUE);
    }
    if (tag.is(INLINE)) {
      Utf8Builder inline = decoder.inline();
      return empty ? start : text.item(bytes, start, INLINE, inline);
    }
    if (tag.is(FORMULA)) {
      decoder.sawFormula();
      return empty ? start : text.endTag(bytes, FastText.skipCharacters(bytes, start), FORMULA);
    }
    return REFUSED;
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
