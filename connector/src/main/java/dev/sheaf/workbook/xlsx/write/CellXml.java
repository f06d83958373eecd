package dev.sheaf.workbook.xlsx.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.write.CellValues;
import dev.sheaf.workbook.write.RowValues;
import dev.sheaf.workbook.xlsx.XlsxText;
import dev.sheaf.workbook.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Spells rows and cells as bytes. Every value that is written passes through here. */
final class CellXml {
  private static final byte[] AMPERSAND = bytes("&amp;");
  private static final byte[] LESS = bytes("&lt;");
  private static final byte[] GREATER = bytes("&gt;");
  private static final byte[] STYLE = bytes("\" s=\"");
  private static final byte[] TAG_END = bytes("\">");
  private static final byte[] EMPTY_END = bytes("\"/>");

  private final Utf8Builder out;
  private final DateSystem dates;
  private final Place sheet;
  private final Warnings warnings;
  private final String prefix;
  private final byte[] rowStart;
  private final byte[] rowEnd;
  private final byte[] numberStart;
  private final byte[] booleanStart;
  private final byte[] valueEnd;
  private final byte[] textStart;
  private final byte[] spacedTextStart;
  private final byte[] textEnd;
  private final byte[][] cellStarts = new byte[CellAddress.MAX_COLUMNS][];
  private final Utf8Builder rowNumber = new Utf8Builder();
  private int row;

  /** The prefix is the one that the sheet's elements have. */
  CellXml(Utf8Builder out, String prefix, DateSystem dates, Place sheet, Warnings warnings) {
    this.out = out;
    this.prefix = prefix;
    this.dates = dates;
    this.sheet = sheet;
    this.warnings = warnings;
    rowStart = tags("<row r=\"", prefix);
    rowEnd = tags("</row>", prefix);
    numberStart = tags("\"><v>", prefix);
    booleanStart = tags("\" t=\"b\"><v>", prefix);
    valueEnd = tags("</v></c>", prefix);
    textStart = tags("\" t=\"inlineStr\"><is><t>", prefix);
    spacedTextStart = tags("\" t=\"inlineStr\"><is><t xml:space=\"preserve\">", prefix);
    textEnd = tags("</t></is></c>", prefix);
  }

  private static byte[] tags(String xml, String prefix) {
    return bytes(xml.replaceAll("</?", "$0" + prefix));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  /** Starts a row, with the tag that the sheet had for it, if any. */
  void startRow(int index, @Nullable XmlElement tag) {
    row = index;
    rowNumber.clear().appendDigits(index + 1L, 1);
    if (tag == null) {
      put(rowStart);
      out.append(rowNumber.bytes(), 0, rowNumber.length());
      put(TAG_END);
    } else {
      tag.unset("spans").writeStart(out);
    }
  }

  void endRow() {
    put(rowEnd);
  }

  /** A blank has a cell only for the sake of a style. */
  void blank(int column, int style) {
    if (style != 0) {
      startCell(column, style);
      put(EMPTY_END);
    }
  }

  /** A cell of any value but a blank. The name of its column is for messages. */
  void value(int column, int style, RowValues values, int position, String name) {
    startCell(column, style);
    RowValues.Kind kind = values.kind(position);
    if (kind == RowValues.Kind.TEXT) {
      text(values.text(position), column, name);
    } else if (CellValues.isText(values, position, dates)) {
      text(Utf8.of(CellValues.isoText(values, position)), column, name);
    } else {
      put(kind == RowValues.Kind.BOOLEAN ? booleanStart : numberStart);
      ShortestDigits.append(CellValues.number(values, position, dates), out);
      put(valueEnd);
    }
  }

  private void startCell(int column, int style) {
    if (cellStarts[column] == null) {
      cellStarts[column] = bytes("<" + prefix + "c r=\"" + CellAddress.letters(column));
    }
    put(cellStarts[column]);
    out.append(rowNumber.bytes(), 0, rowNumber.length());
    if (style != 0) {
      put(STYLE);
      out.appendDigits(style, 1);
    }
  }

  private void text(Utf8 given, int column, String name) {
    Utf8 text = given;
    if (text.length() > CellValues.MOST_TEXT_UNITS || !isPlain(text)) {
      text =
          Utf8.of(
              XlsxText.escapeContent(
                  CellValues.decode(text, sheet.cell(row, column), name, warnings)));
    }
    byte[] bytes = text.bytes();
    int end = text.end();
    int from = text.start();
    boolean isSpaced =
        from < end && ((bytes[from] & 0xFF) <= ' ' || (bytes[end - 1] & 0xFF) <= ' ');
    put(isSpaced ? spacedTextStart : textStart);
    for (int at = from; at < end; at++) {
      byte next = bytes[at];
      if (next == '&' || next == '<' || next == '>') {
        out.append(bytes, from, at - from);
        put(next == '&' ? AMPERSAND : next == '<' ? LESS : GREATER);
        from = at + 1;
      }
    }
    out.append(bytes, from, end - from);
    put(textEnd);
  }

  /**
   * Whether the text is surely valid and needs none of Excel's escapes. Rare scripts go the slow
   * way.
   */
  private static boolean isPlain(Utf8 text) {
    byte[] bytes = text.bytes();
    int end = text.end();
    int at = text.start();
    while (at < end) {
      int lead = bytes[at++] & 0xFF;
      if (lead < 0x80) {
        if ((lead < ' ' && lead != '\n' && lead != '\t')
            || (lead == '_' && at < end && (bytes[at] | 0x20) == 'x')) {
          return false;
        }
        continue;
      }
      int last = at + (lead < 0xE0 ? 1 : 2);
      if (lead < 0xC2 || lead > 0xEF || last > end) {
        return false;
      }
      int second = bytes[at] & 0xFF;
      if ((lead == 0xE0 && second < 0xA0)
          || (lead == 0xED && second > 0x9F)
          || (lead == 0xEF && second == 0xBF)) {
        return false;
      }
      for (; at < last; at++) {
        if ((bytes[at] & 0xC0) != 0x80) {
          return false;
        }
      }
    }
    return true;
  }

  private void put(byte[] bytes) {
    out.append(bytes, 0, bytes.length);
  }
}
