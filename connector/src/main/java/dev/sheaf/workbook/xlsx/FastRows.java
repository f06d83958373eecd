package dev.sheaf.workbook.xlsx;

import static dev.sheaf.workbook.xlsx.PartWindow.REFUSED;
import static dev.sheaf.workbook.xlsx.StartTags.CELL;
import static dev.sheaf.workbook.xlsx.StartTags.ROW;

import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;
import dev.sheaf.workbook.xlsx.CellDecoder.Declared;

/**
 * Scans one {@code <row>} straight from the bytes. It takes only what it is sure to read as {@link
 * StaxRows} would, and refuses the rest. Methods return the position after what they read.
 */
final class FastRows implements PartWindow.Scanner {
  private static final byte[] VALUE = Tag.ascii("v");
  private static final byte[] FORMULA = Tag.ascii("f");
  private static final byte[] INLINE = Tag.ascii("is");
  private static final int MOST_EXACT_DIGITS = 15;

  private final CellDecoder decoder;
  private final SheetRow row;
  private final Tag tag = new Tag();
  private final FastText text = new FastText();
  private final Utf8 view = new Utf8();
  private final StartTags tags;
  private final PlainItem inlineText;
  private final Literal valueStart;
  private final Literal valueAndCellEnd;
  private final Literal rowEnd;
  private int lastRowNumber;

  FastRows(String prefix, CellDecoder decoder, SheetRow row) {
    this.decoder = decoder;
    this.row = row;
    tags = new StartTags(prefix);
    inlineText = new PlainItem(prefix, "is", "</" + prefix + "c>");
    valueStart = Literal.of("<" + prefix + "v>");
    valueAndCellEnd = Literal.of("</" + prefix + "v></" + prefix + "c>");
    rowEnd = Literal.of("</" + prefix + "row>");
  }

  /** The 1-based number of the last row taken, from which a row without a number counts on. */
  int lastRowNumber() {
    return lastRowNumber;
  }

  @Override
  public int scan(byte[] bytes, int start) {
    int at = tags.row(bytes, start, lastRowNumber + 1);
    if (at == REFUSED || !startRow()) {
      return REFUSED;
    }
    decoder.startRow();
    at = bytes[at - 2] == '/' ? at : cells(bytes, at);
    if (at != REFUSED) {
      lastRowNumber = row.index() + 1;
    }
    return at;
  }

  private boolean startRow() {
    row.start(tags.rowNumber() - 1, tags.isHidden());
    return row.index() >= 0;
  }

  private int cells(byte[] bytes, int start) {
    int lastColumn = -1;
    int at = start;
    while (at != REFUSED) {
      if (rowEnd.isAt(bytes, at)) {
        return at + rowEnd.length();
      }
      int content = tags.cell(bytes, at, lastColumn + 1);
      if (content == REFUSED) {
        return text.endTag(bytes, at, ROW);
      }
      // The first cell may correct its row's number. A later one that differs starts another row.
      boolean inRow = tags.rowNumber() == row.index() + 1 || (row.size() == 0 && startRow());
      if (!inRow || tags.column() <= lastColumn || tags.column() >= StaxRows.MOST_COLUMNS) {
        return REFUSED;
      }
      lastColumn = tags.column();
      if (bytes[content - 2] == '/') {
        at = content;
      } else {
        at =
            valueStart.isAt(bytes, content)
                ? plainValue(bytes, content + valueStart.length())
                : plainText(bytes, content);
        at = at == REFUSED ? anyContent(bytes, content) : at;
      }
    }
    return REFUSED;
  }

  /** Nearly every cell is a bare {@code <v>} of a number's characters, which needs no decoding. */
  private int plainValue(byte[] bytes, int first) {
    int end = Digits.skip(bytes, first);
    int length = end - first;
    Declared type = tags.type();
    if (length == 0 || length > MOST_EXACT_DIGITS || !valueAndCellEnd.isAt(bytes, end)) {
      return type == Declared.NUMBER ? otherNumber(bytes, first) : REFUSED;
    }
    long value = Digits.value(bytes, first, length);
    if (type == Declared.NUMBER) {
      row.addNumber(tags.column(), tags.style(), (double) value);
    } else if (type == Declared.SHARED_STRING && length <= StartTags.MOST_INT_DIGITS) {
      row.addSharedText(tags.column(), tags.style(), (int) value);
    } else if (type == Declared.BOOLEAN && length == 1 && value <= 1) {
      row.addBoolean(tags.column(), tags.style(), value == 1);
    } else {
      return REFUSED;
    }
    return end + valueAndCellEnd.length();
  }

  /** A number with a sign, a point or an exponent. */
  private int otherNumber(byte[] bytes, int first) {
    int whole = bytes[first] == '-' ? first + 1 : first;
    int point = Digits.skip(bytes, whole);
    int end = bytes[point] == '.' ? Digits.skip(bytes, point + 1) : point;
    double size = bytes[end] == '<' ? Digits.decimal(bytes, whole, point, end) : Double.NaN;
    while ((bytes[end] | 0x20) == 'e' || bytes[end] == '-' || bytes[end] == '+') {
      end = Digits.skip(bytes, end + 1);
    }
    if (end == first || !valueAndCellEnd.isAt(bytes, end)) {
      return REFUSED;
    }
    if (Double.isNaN(size)) {
      row.addUnparsedNumber(tags.column(), tags.style(), view.set(bytes, first, end - first));
    } else {
      row.addNumber(tags.column(), tags.style(), whole == first ? size : -size);
    }
    return end + valueAndCellEnd.length();
  }

  private int plainText(byte[] bytes, int start) {
    int end = inlineText.scan(bytes, start);
    if (end != REFUSED) {
      row.addText(tags.column(), tags.style(), inlineText.text());
    }
    return end;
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
        decoder.addCell(row, tags.column(), tags.style(), tags.type());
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
}
