package dev.sheaf.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Streams an xlsb of one sheet. As in Excel's files, whole numbers and cents take four bytes. */
final class XlsbWriter implements SheetWriter {
  private static final int ROW = 0;
  private static final int RK = 2;
  private static final int BOOLEAN = 4;
  private static final int REAL = 5;
  private static final int SHARED_TEXT = 7;
  private static final int STRING_ITEM = 19;
  private static final int STYLE = 47;
  private static final int PROPERTIES = 153;
  private static final int TAB = 156;

  /** Each of these opens a list, which the next id closes. */
  private static final int SHEET = 129;

  private static final int BOOK = 131;
  private static final int TABS = 143;
  private static final int SHEET_DATA = 145;
  private static final int STRINGS = 159;
  private static final int STYLE_SHEET = 278;
  private static final int CELL_STYLES = 617;

  private static final int RK_WHOLE = 2;
  private static final int RK_HUNDREDTHS = 3;
  private static final int FLUSH_BYTES = 1 << 16;
  private static final String CONTENT_TYPES =
      """
      <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">\
      <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
      <Default Extension="bin" ContentType="%1$s.sheet.binary.macroEnabled.main"/>\
      <Override PartName="/xl/worksheets/sheet1.bin" ContentType="%1$s.worksheet"/>\
      <Override PartName="/xl/styles.bin" ContentType="%1$s.styles"/>\
      <Override PartName="/xl/sharedStrings.bin" ContentType="%1$s.sharedStrings"/></Types>\
      """
          .formatted("application/vnd.ms-excel");

  private final ZipOutputStream zip;
  private final ByteBuffer pending = ByteBuffer.allocate(1 << 20).order(ByteOrder.LITTLE_ENDIAN);
  private final StringTable strings = new StringTable();
  private final int columns;
  private int row;
  private int column;

  XlsbWriter(OutputStream out, String sheetName, int columns) throws IOException {
    zip = new ZipOutputStream(out);
    this.columns = columns;
    xmlPart("[Content_Types].xml", CONTENT_TYPES);
    xmlPart("_rels/.rels", XlsxWriter.PACKAGE_LINKS);
    xmlPart("xl/_rels/workbook.bin.rels", XlsxWriter.workbookLinks(1));
    startPart("xl/workbook.bin");
    record(BOOK, 0);
    record(PROPERTIES, 12).put(new byte[12]);
    record(TABS, 0);
    record(TAB, 8 + textBytes("rId1") + textBytes(sheetName)).putInt(0).putInt(1);
    putText("rId1");
    putText(sheetName);
    close(TABS, BOOK);
    startPart("xl/styles.bin");
    record(STYLE_SHEET, 0);
    record(CELL_STYLES, 4).putInt(3);
    for (int format : new int[] {0, 14, 2}) {
      record(STYLE, 16).putInt(format << 16).put(new byte[12]);
    }
    close(CELL_STYLES, STYLE_SHEET);
    startPart("xl/worksheets/sheet1.bin");
    record(SHEET, 0);
    record(SHEET_DATA, 0);
  }

  @Override
  public void number(Number value) {
    number(0, value.doubleValue());
  }

  @Override
  public void date(long serial) {
    number(1, (double) serial);
  }

  @Override
  public void money(Number value) {
    number(2, value.doubleValue());
  }

  @Override
  public void bool(boolean value) {
    cell(BOOLEAN, 0, 1).put((byte) (value ? 1 : 0));
  }

  @Override
  public void text(String value) {
    cell(SHARED_TEXT, 0, 4).putInt(strings.indexOf(value));
  }

  @Override
  public void skip() {
    column++;
  }

  @Override
  public void endRow() throws IOException {
    row++;
    column = 0;
    flushFrom(FLUSH_BYTES);
  }

  @Override
  public void finish() throws IOException {
    int count = strings.texts().size();
    close(SHEET_DATA, SHEET);
    startPart("xl/sharedStrings.bin");
    record(STRINGS, 8).putInt(count).putInt(count);
    for (String text : strings.texts()) {
      record(STRING_ITEM, 1 + textBytes(text)).put((byte) 0);
      putText(text);
      flushFrom(FLUSH_BYTES);
    }
    close(STRINGS);
    flushFrom(1);
    zip.close();
  }

  private void number(int style, double value) {
    int whole = (int) value << 2;
    int cents = (int) Math.round(value * 100) << 2;
    if (whole >> 2 == value) {
      cell(RK, style, 4).putInt(whole | RK_WHOLE);
    } else if ((cents >> 2) / 100.0 == value) {
      cell(RK, style, 4).putInt(cents | RK_HUNDREDTHS);
    } else {
      cell(REAL, style, 8).putDouble(value);
    }
  }

  private ByteBuffer cell(int id, int style, int valueBytes) {
    if (column == 0) {
      // The row, its style, height and flags, and one span of columns.
      record(ROW, 25)
          .putInt(row)
          .putInt(0)
          .putInt(300)
          .put((byte) 0)
          .putInt(1)
          .putInt(0)
          .putInt(columns - 1);
    }
    return record(id, 8 + valueBytes).putInt(column++).putInt(style);
  }

  private ByteBuffer record(int id, int bodyBytes) {
    putSevenBitsEach(id);
    putSevenBitsEach(bodyBytes);
    return pending;
  }

  private void close(int... lists) {
    for (int list : lists) {
      record(list + 1, 0);
    }
  }

  private void putSevenBitsEach(int value) {
    int rest = value;
    for (; rest >= 0x80; rest >>= 7) {
      pending.put((byte) (rest | 0x80));
    }
    pending.put((byte) rest);
  }

  private static int textBytes(String text) {
    return 4 + 2 * text.length();
  }

  private void putText(String text) {
    pending.putInt(text.length()).put(text.getBytes(UTF_16LE));
  }

  private void xmlPart(String name, String xml) throws IOException {
    startPart(name);
    pending.put(xml.replace(".xml\"", ".bin\"").getBytes(UTF_8));
  }

  private void startPart(String name) throws IOException {
    flushFrom(1);
    zip.putNextEntry(new ZipEntry(name));
  }

  private void flushFrom(int leastBytes) throws IOException {
    if (pending.position() >= leastBytes) {
      zip.write(pending.array(), 0, pending.position());
      pending.clear();
    }
  }
}
