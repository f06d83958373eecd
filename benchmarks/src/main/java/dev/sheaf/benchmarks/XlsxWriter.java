package dev.sheaf.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Streams a workbook of one sheet, spelt as Excel spells it: cell references, spans, shared
 * strings.
 */
final class XlsxWriter implements SheetWriter {
  private static final String PROLOG =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\r\n";
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006";

  private static final String CONTENT_TYPES =
      """
      <Types xmlns="%1$s/content-types">\
      <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
      <Default Extension="xml" ContentType="application/xml"/>\
      <Override PartName="/xl/workbook.xml" ContentType="%2$s.sheet.main+xml"/>\
      <Override PartName="/xl/worksheets/sheet1.xml" ContentType="%2$s.worksheet+xml"/>\
      <Override PartName="/xl/styles.xml" ContentType="%2$s.styles+xml"/>\
      <Override PartName="/xl/sharedStrings.xml" ContentType="%2$s.sharedStrings+xml"/></Types>\
      """
          .formatted(PACKAGE, "application/vnd.openxmlformats-officedocument.spreadsheetml");
  static final String PACKAGE_LINKS =
      """
      <Relationships xmlns="%s/relationships">\
      <Relationship Id="rId1" Type="%s/officeDocument" Target="xl/workbook.xml"/></Relationships>\
      """
          .formatted(PACKAGE, LINKS);
  static final String WORKBOOK_LINKS =
      """
      <Relationships xmlns="%1$s/relationships">\
      <Relationship Id="rId1" Type="%2$s/worksheet" Target="worksheets/sheet1.xml"/>\
      <Relationship Id="rId2" Type="%2$s/styles" Target="styles.xml"/>\
      <Relationship Id="rId3" Type="%2$s/sharedStrings" Target="sharedStrings.xml"/></Relationships>\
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
  private final int columns;
  private final StringBuilder cells = new StringBuilder();
  private int row = 1;
  private int column;

  XlsxWriter(OutputStream out, String sheetName, int rows, int columns) throws IOException {
    this.zip = new ZipOutputStream(out);
    this.xml = new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
    this.columns = columns;
    startPart("[Content_Types].xml", CONTENT_TYPES);
    startPart("_rels/.rels", PACKAGE_LINKS);
    startPart(
        "xl/workbook.xml",
        """
        <workbook xmlns="%s" xmlns:r="%s"><sheets><sheet name="%s" sheetId="1" r:id="rId1"/></sheets></workbook>\
        """
            .formatted(MAIN, LINKS, escape(sheetName)));
    startPart("xl/_rels/workbook.xml.rels", WORKBOOK_LINKS);
    startPart("xl/styles.xml", STYLES);
    startPart(
        "xl/worksheets/sheet1.xml",
        "<worksheet xmlns=\"%s\"><dimension ref=\"A1:%s%s\"/><sheetData>"
            .formatted(MAIN, letters(columns - 1), rows));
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
  public void sharedString(int index) {
    cell(" t=\"s\"", index);
  }

  @Override
  public void endRow() throws IOException {
    xml.write("<row r=\"" + row + "\" spans=\"1:" + columns + "\">" + cells + "</row>");
    cells.setLength(0);
    column = 0;
    row++;
  }

  @Override
  public void finish(int count, Iterator<String> strings) throws IOException {
    xml.write("</sheetData></worksheet>");
    startPart("xl/sharedStrings.xml", "<sst xmlns=\"" + MAIN + "\" uniqueCount=\"" + count + "\">");
    while (strings.hasNext()) {
      xml.write("<si><t>" + escape(strings.next()) + "</t></si>");
    }
    xml.write("</sst>");
    xml.close();
  }

  private void cell(String attributes, Number value) {
    cells.append("<c r=\"").append(letters(column++)).append(row).append('"').append(attributes);
    cells.append("><v>").append(value).append("</v></c>");
  }

  private void startPart(String name, String start) throws IOException {
    xml.flush();
    zip.putNextEntry(new ZipEntry(name));
    xml.write(PROLOG + start);
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
