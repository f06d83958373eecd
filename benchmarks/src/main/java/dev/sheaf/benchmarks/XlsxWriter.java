package dev.sheaf.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Streams a workbook with cell references and spans, as Excel saves one. */
final class XlsxWriter implements SheetWriter {
  enum Spelling {
    /** Shared strings, and no prefix. */
    EXCEL,
    INLINE,
    /** Every element as {@code <x:row>}, the way of the Open XML SDK. */
    PREFIXED
  }

  private static final Pattern TAG_START = Pattern.compile("</?");
  private static final String PROLOG =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\r\n";
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006";

  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
  static final String PACKAGE_LINKS =
      """
      <Relationships xmlns="%s/relationships">\
      <Relationship Id="rId1" Type="%s/officeDocument" Target="xl/workbook.xml"/></Relationships>\
      """
          .formatted(PACKAGE, LINKS);

  /** Style 1 is a date, and style 2 has two decimals. */
  private static final String STYLES =
      """
      <styleSheet xmlns="%1$s"><fonts count="1"><font/></fonts><fills count="1"><fill/></fills>\
      <borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>\
      <cellXfs count="3"><xf numFmtId="0" %2$s/><xf numFmtId="14" %2$s/><xf numFmtId="2" %2$s/>\
      </cellXfs></styleSheet>\
      """
          .formatted(
              MAIN, "fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\"");

  private final ZipOutputStream zip;
  private final Writer xml;
  private final Spelling spelling;
  private final StringTable strings = new StringTable();
  private final StringBuilder cells = new StringBuilder();
  private int sheet;
  private int columns;
  private int row;
  private int column;

  /**
   * Each of the sheets must be started in turn. Those after the first have their number in their
   * name.
   */
  XlsxWriter(OutputStream out, String sheetName, int sheets, Spelling spelling) throws IOException {
    this.zip = new ZipOutputStream(out);
    this.xml = new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
    this.spelling = spelling;
    startPart("[Content_Types].xml", contentTypes(sheets));
    startPart("_rels/.rels", PACKAGE_LINKS);
    String tabs =
        eachSheet(
            sheets,
            i ->
                "<sheet name=\"%s%s\" sheetId=\"%3$s\" r:id=\"rId%3$s\"/>"
                    .formatted(escape(sheetName), i == 1 ? "" : " " + i, i));
    startPart(
        "xl/workbook.xml",
        spelt(
            "<workbook xmlns=\"%s\" xmlns:r=\"%s\"><sheets>%s</sheets></workbook>"
                .formatted(MAIN, LINKS, tabs)));
    startPart("xl/_rels/workbook.xml.rels", workbookLinks(sheets));
    startPart("xl/styles.xml", spelt(STYLES));
  }

  static String workbookLinks(int sheets) {
    return "<Relationships xmlns=\""
        + PACKAGE
        + "/relationships\">"
        + eachSheet(sheets, i -> link(i, "worksheet", "worksheets/sheet" + i))
        + link(sheets + 1, "styles", "styles")
        + link(sheets + 2, "sharedStrings", "sharedStrings")
        + "</Relationships>";
  }

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  void startSheet(int rows, int columnCount) throws IOException {
    endSheet();
    sheet++;
    columns = columnCount;
    row = 1;
    startPart(
        "xl/worksheets/sheet" + sheet + ".xml",
        spelt(
            "<worksheet xmlns=\"%s\"><dimension ref=\"A1:%s%s\"/><sheetData>"
                .formatted(MAIN, letters(columns - 1), rows)));
  }

  @Override
  public void number(Number value) {
    cell("", value);
  }

  @Override
  public void date(long serial) {
    cell(" s=\"1\"", serial);
  }

  @Override
  public void money(Number value) {
    cell(" s=\"2\"", value);
  }

  @Override
  public void bool(boolean value) {
    cell(" t=\"b\"", value ? 1 : 0);
  }

  @Override
  public void text(String value) {
    if (spelling == Spelling.INLINE) {
      startCell(" t=\"inlineStr\"").append("<is><t>").append(escape(value)).append("</t></is></c>");
    } else {
      sharedString(strings.indexOf(value));
    }
  }

  /**
   * For more strings than fit in memory, in place of {@link #text}. They are given at the finish.
   */
  void sharedString(int index) {
    cell(" t=\"s\"", index);
  }

  @Override
  public void skip() {
    column++;
  }

  @Override
  public void endRow() throws IOException {
    xml.write(spelt("<row r=\"" + row + "\" spans=\"1:" + columns + "\">" + cells + "</row>"));
    cells.setLength(0);
    column = 0;
    row++;
  }

  @Override
  public void finish() throws IOException {
    finish(strings.texts().size(), strings.texts().iterator());
  }

  /** Ends the workbook with these shared strings, in the order of their indexes. */
  void finish(int count, Iterator<String> texts) throws IOException {
    endSheet();
    startPart(
        "xl/sharedStrings.xml",
        spelt("<sst xmlns=\"" + MAIN + "\" uniqueCount=\"" + count + "\">"));
    while (texts.hasNext()) {
      xml.write(spelt("<si><t>" + escape(texts.next()) + "</t></si>"));
    }
    xml.write(spelt("</sst>"));
    xml.close();
  }

  private void endSheet() throws IOException {
    if (sheet > 0) {
      xml.write(spelt("</sheetData></worksheet>"));
    }
  }

  private void cell(String attributes, Number value) {
    startCell(attributes).append("<v>").append(value).append("</v></c>");
  }

  private StringBuilder startCell(String attributes) {
    return cells
        .append("<c r=\"")
        .append(letters(column++))
        .append(row)
        .append('"')
        .append(attributes)
        .append('>');
  }

  /** Takes markup of the main namespace. */
  private String spelt(String markup) {
    return spelling == Spelling.PREFIXED
        ? TAG_START.matcher(markup).replaceAll("$0x:").replace(" xmlns=", " xmlns:x=")
        : markup;
  }

  private void startPart(String name, String start) throws IOException {
    xml.flush();
    zip.putNextEntry(new ZipEntry(name));
    xml.write(PROLOG + start);
  }

  private static String contentTypes(int sheets) {
    return """
    <Types xmlns="%s/content-types">\
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
    <Default Extension="xml" ContentType="application/xml"/>\
    """
            .formatted(PACKAGE)
        + override("workbook", "sheet.main")
        + eachSheet(sheets, i -> override("worksheets/sheet" + i, "worksheet"))
        + override("styles", "styles")
        + override("sharedStrings", "sharedStrings")
        + "</Types>";
  }

  private static String override(String part, String type) {
    return "<Override PartName=\"/xl/%s.xml\" ContentType=\"%s.%s+xml\"/>"
        .formatted(part, TYPE, type);
  }

  private static String link(int id, String type, String part) {
    return "<Relationship Id=\"rId%s\" Type=\"%s/%s\" Target=\"%s.xml\"/>"
        .formatted(id, LINKS, type, part);
  }

  private static String eachSheet(int sheets, IntFunction<String> markup) {
    return IntStream.rangeClosed(1, sheets).mapToObj(markup).collect(Collectors.joining());
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
