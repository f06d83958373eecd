package dev.sheaf.workbook.xlsx.write;

import static dev.sheaf.workbook.xlsx.write.Writing.parts;
import static dev.sheaf.workbook.xlsx.write.Writing.poi;
import static dev.sheaf.workbook.xlsx.write.Writing.save;
import static dev.sheaf.workbook.xlsx.write.Writing.shown;
import static dev.sheaf.workbook.xlsx.write.Writing.writtenRange;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.options.FileExtension;
import dev.sheaf.testing.Opened;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFTableColumn;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class ExistingSheetTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  /**
   * A title, a table with a calculated column and totals, a chart, a comment, and a second sheet
   * that refers to the first.
   */
  static byte[] ledger() throws IOException {
    XSSFWorkbook book = new XSSFWorkbook();
    XSSFSheet sheet = book.createSheet("Sheet1");
    fill(sheet, 0, "Ledger");
    fill(sheet, 1, "Item", "Amount ", "Twice");
    fill(sheet, 2, "a", 1, "=B3*2");
    fill(sheet, 3, "b", 2, "=B4*2");
    fill(sheet, 4, "Total", "=SUM(B3:B4)");
    sheet.getRow(3).getCell(1).setCellStyle(style(book, "0.000"));
    XSSFTable table = sheet.createTable(new AreaReference("A2:C5", SpreadsheetVersion.EXCEL2007));
    table.setName("Ledger");
    table.setDisplayName("Ledger");
    table.getCTTable().setTotalsRowCount(1);
    table.getCTTable().addNewAutoFilter().setRef("A2:C4");
    table
        .getCTTable()
        .getTableColumns()
        .getTableColumnArray(2)
        .addNewCalculatedColumnFormula()
        .setStringValue("B3*2");
    XSSFDrawing drawing = sheet.createDrawingPatriarch();
    XSSFChart chart = drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 5, 1, 12, 14));
    XDDFChartData bars =
        chart.createData(
            ChartTypes.BAR,
            chart.createCategoryAxis(AxisPosition.BOTTOM),
            chart.createValueAxis(AxisPosition.LEFT));
    bars.addSeries(
        XDDFDataSourcesFactory.fromStringCellRange(sheet, CellRangeAddress.valueOf("A3:A4")),
        XDDFDataSourcesFactory.fromNumericCellRange(sheet, CellRangeAddress.valueOf("B3:B4")));
    chart.plot(bars);
    drawing.createCellComment(drawing.createAnchor(0, 0, 0, 0, 0, 0, 2, 2)).setString("note");
    fill(book.createSheet("Summary"), 0, "=Sheet1!B3");
    return save(book);
  }

  private static void fill(XSSFSheet sheet, int index, Object... values) {
    XSSFRow row = sheet.createRow(index);
    for (int column = 0; column < values.length; column++) {
      if (values[column] instanceof Integer number) {
        row.createCell(column).setCellValue(number);
      } else if (values[column] instanceof String text && text.startsWith("=")) {
        row.createCell(column).setCellFormula(text.substring(1));
      } else if (values[column] instanceof String text) {
        row.createCell(column).setCellValue(text);
      }
    }
  }

  private static XSSFCellStyle style(XSSFWorkbook book, String format) {
    XSSFCellStyle style = book.createCellStyle();
    style.setDataFormat(book.createDataFormat().getFormat(format));
    style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    return style;
  }

  private static byte[] made(Consumer<XSSFSheet> author) throws IOException {
    XSSFWorkbook book = new XSSFWorkbook();
    author.accept(book.createSheet("Sheet1"));
    return save(book);
  }

  private static byte[] respelt(byte[] file, UnaryOperator<String> change, String... namesAndParts)
      throws IOException {
    Map<String, String> parts = parts(file);
    parts.replaceAll((name, xml) -> change.apply(xml));
    for (int i = 0; i < namesAndParts.length; i += 2) {
      parts.put(namesAndParts[i], namesAndParts[i + 1]);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (var zip = new java.util.zip.ZipOutputStream(out)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new java.util.zip.ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return out.toByteArray();
  }

  private static byte[] linking(byte[] file, String type, String target) throws IOException {
    return respelt(
        file,
        xml ->
            xml.contains("Target=\"styles.xml\"")
                ? xml.replace(
                    "</Relationships>",
                    "<Relationship Id=\"x\""
                        + " Type=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships/"
                        + type
                        + "\" Target=\""
                        + target
                        + "\"/></Relationships>")
                : xml,
        "xl/" + target,
        "<x/>");
  }

  private static byte[] withRows(String rows) throws IOException {
    return respelt(
        made(sheet -> {}),
        xml -> xml.replace("<sheetData/>", "<sheetData>" + rows + "</sheetData>"));
  }

  @Test
  void aNewSheetLeavesTheOtherPartsAsTheyWere() throws Exception {
    byte[] base = ledger();
    byte[] file =
        new Writing("n|0.0").row(1).with("sheet", "More", "tableName", "More").onto(base).valid();
    Map<String, String> untouched = parts(base);
    untouched
        .keySet()
        .removeAll(
            Set.of(
                "[Content_Types].xml",
                "xl/workbook.xml",
                "xl/_rels/workbook.xml.rels",
                "xl/styles.xml"));
    assertThat(parts(file)).containsAllEntriesOf(untouched);
    assertThat(shown(file)).isEqualTo(shown(base));
    assertThat(shown(poi(file).getSheetAt(2))).containsExactly("A1=n", "A2=1.0");
    assertThat(poi(file).getTable("More").getCTTable().getId()).isEqualTo(2);
    assertThatThrownBy(
            new Writing("n").with("sheet", "More", "tableName", "LEDGER").onto(base)::bytes)
        .hasMessageContaining("exists here, in A2:C5");
  }

  @Test
  void aTableGrowsWithItsFormulasAndTotals() throws Exception {
    Writing writing = new Writing("amount", "item").row(5, "c").row(7, "d").onto(ledger());
    XSSFWorkbook book = poi(writing.valid());
    XSSFSheet sheet = book.getSheetAt(0);
    assertThat(shown(sheet))
        .endsWith(
            "C4=B4*2",
            "A5=c",
            "B5=5.000",
            "C5=B5*2",
            "A6=d",
            "B6=7.000",
            "C6=B6*2",
            "A7=Total",
            "B7=SUM(B3:B6)");
    assertThat(book.getTable("Ledger").getArea().formatAsString()).isEqualTo("A2:C7");
    assertThat(book.getTable("Ledger").getCTTable().getAutoFilter().getRef()).isEqualTo("A2:C6");
    assertThat(sheet.getCTWorksheet().getDimension().getRef()).isEqualTo("A1:C7");
    assertThat(sheet.getDrawingPatriarch().getCharts()).hasSize(1);
    assertThat(book.getCTWorkbook().getCalcPr().getFullCalcOnLoad()).isTrue();
    assertThat(writing.warnings()).contains("totals moved from row 5 to row 7");
  }

  @Test
  void aTableDoesNotGrowOverWhatIsBelowIt() throws Exception {
    XSSFWorkbook book = poi(ledger());
    fill(book.getSheetAt(0), 6, "Signed");
    Writing writing = new Writing("Item").row("c").onto(save(book));
    assertThat(shown(writing.valid())).contains("A5=c", "A6=Total", "A7=Signed");
    assertThatThrownBy(writing.row("d")::bytes).hasMessageContainingAll("Sheet1!A7", "run into");
  }

  @Test
  void appendsExtendTheMarkAndAddNoStyles() throws Exception {
    Writing writing =
        new Writing("day|yyyy-mm-dd", "note").row(LocalDate.of(2024, 1, 2), "=x").row();
    byte[] once = writing.valid();
    byte[] thrice = writing.onto(writing.onto(once).valid()).valid();
    assertThat(shown(thrice)).endsWith("A4=2024-01-02", "B4==x", "A6=2024-01-02", "B6==x");
    assertThat(parts(thrice).get("xl/styles.xml")).isEqualTo(parts(once).get("xl/styles.xml"));
    assertThat(parts(thrice).get(SHEET)).contains("<autoFilter ref=\"A1:B7\"/>");
    assertThat(poi(thrice).getAllNames())
        .extracting(XSSFName::getRefersToFormula)
        .containsExactly("'Sheet1'!$A$1:$B$7");
    assertThat(writtenRange(thrice, 0)).contains("A1:B7");
    assertThat(writtenRange(writing.onto(thrice).with("sheet", "Other").valid(), 0))
        .contains("A1:B7");
    assertThat(writtenRange(writing.with("dataAddress", "E1").valid(), 0)).isEmpty();
    assertThat(writtenRange(writing.with("ifSheetExists", "overlay").valid(), 0)).isEmpty();
  }

  @Test
  void anEmptyTableIsFilledFromItsFirstRow() throws Exception {
    byte[] file =
        new Writing("a")
            .row(1)
            .row(2)
            .with("tableName", "T")
            .onto(new Writing("a").with("tableName", "T").valid())
            .valid();
    assertThat(shown(file)).containsExactly("A1=a", "A2=1", "A3=2");
    assertThat(poi(file).getTable("T").getArea().formatAsString()).isEqualTo("A1:A3");
  }

  @Test
  void aRangeCanBecomeATable() throws Exception {
    byte[] file =
        new Writing("B")
            .row(3)
            .with("tableName", "T")
            .onto(new Writing("a", "b").row(1, 2).bytes())
            .valid();
    assertThat(poi(file).getTable("T").getColumns())
        .extracting(XSSFTableColumn::getName)
        .containsExactly("a", "b");
    assertThat(poi(file).getTable("T").getArea().formatAsString()).isEqualTo("A1:B3");
    assertThat(parts(file).get(SHEET)).doesNotContain("autoFilter");
  }

  @Test
  void aTemplatesStyledRowsAreFilled() throws Exception {
    byte[] template =
        made(
            sheet -> {
              fill(sheet, 0, "Report");
              fill(sheet, 2, null, "Share", "Day", "Rate");
              XSSFRow styled = sheet.createRow(3);
              IntStream.rangeClosed(1, 3)
                  .forEach(
                      column ->
                          styled.createCell(column).setCellStyle(style(sheet.getWorkbook(), "0%")));
              sheet.setColumnWidth(2, 3 * 256);
              var rules = sheet.getSheetConditionalFormatting();
              rules.addConditionalFormatting(
                  new CellRangeAddress[] {CellRangeAddress.valueOf("B4:B9")},
                  rules.createConditionalFormattingRule("B4>1"));
            });
    LocalDate day = LocalDate.of(2024, 5, 6);
    XSSFSheet sheet =
        poi(new Writing("share|0.00", "day|yyyy-mm-dd", "rate|0.0|chosen")
                .row(0.5, day, 0.5)
                .row(0.25, day, 2)
                .onto(template)
                .valid())
            .getSheetAt(0);
    assertThat(shown(sheet))
        .endsWith("B4=50%", "C4=2024-05-06", "D4=0.5", "B5=25%", "C5=2024-05-06", "D5=2.0");
    assertThat(sheet.getRow(4).getCell(2).getCellStyle().getFillPattern())
        .isEqualTo(FillPatternType.SOLID_FOREGROUND);
    assertThat(sheet.getColumnWidth(2) / 256).isGreaterThan(10);
  }

  @Test
  void rulesThatReachTheLastRowFollow() throws Exception {
    byte[] base =
        made(
            sheet -> {
              fill(sheet, 0, "a");
              fill(sheet, 1, 1);
              var rules = sheet.getSheetConditionalFormatting();
              rules.addConditionalFormatting(
                  new CellRangeAddress[] {
                    CellRangeAddress.valueOf("A2"), CellRangeAddress.valueOf("D2")
                  },
                  rules.createConditionalFormattingRule("A2>1"));
            });
    assertThat(parts(new Writing("a").row(2).onto(base).valid()).get(SHEET))
        .contains("sqref=\"A2:A3 D2\"");
  }

  @Test
  void aStartCellLocatesTheTableUnlessItsAreaIsEmpty() throws Exception {
    byte[] base =
        made(
            sheet -> {
              fill(sheet, 0, "a", null, "a");
              fill(sheet, 1, 1, null, 2);
              fill(sheet, 2, 3);
            });
    Writing writing = new Writing("a").row(9).onto(base);
    assertThat(shown(writing.valid())).endsWith("A4=9");
    assertThat(shown(writing.with("dataAddress", "C1").valid())).endsWith("A3=3", "C3=9");
    assertThat(shown(writing.with("dataAddress", "E2").valid())).contains("E2=a", "E3=9");
    assertThat(shown(new Writing("x", "y").row(8, 9).with("header", "false").onto(base).valid()))
        .endsWith("A4=8", "B4=9");
  }

  @Test
  void noValueIsLostToAHeaderThatDoesNotMatch() throws Exception {
    assertThatThrownBy(new Writing("Item", "Tax").onto(ledger())::bytes)
        .hasMessageContainingAll("row 2 lacks the columns [Tax]");
    assertThatThrownBy(new Writing("x").onto(ledger())::bytes)
        .hasMessageContaining("no header with the columns [x]");
    assertThatThrownBy(
            new Writing("Item").with("sheet", "SHEET1", "ifSheetExists", "error").onto(ledger())
                ::bytes)
        .hasMessageContaining("the sheet exists");
  }

  @Test
  void aReplacedSheetKeepsItsTabAndLosesItsParts() throws Exception {
    Writing writing =
        new Writing("x")
            .row(1)
            .with("ifSheetExists", "replace")
            .onto(linking(ledger(), "calcChain", "calcChain.xml"));
    byte[] file = writing.valid();
    assertThat(shown(file)).containsExactly("A1=x", "A2=1");
    assertThat(shown(poi(file).getSheetAt(1))).containsExactly("A1=Sheet1!B3");
    Map<String, String> parts = parts(file);
    assertThat(
            parts.keySet()
                + parts.get("[Content_Types].xml")
                + parts.get("xl/_rels/workbook.xml.rels"))
        .doesNotContain("/drawings/", "/charts/", "/comments", "/tables/", "calcChain");
    assertThat(writtenRange(file, 0)).contains("A1:A2");
    assertThat(writing.warnings()).contains("Set tableName=Ledger");
    assertThat(
            poi(writing.with("ifSheetExists", "replace", "tableName", "Ledger").valid())
                .getTable("Ledger")
                .getArea()
                .formatAsString())
        .isEqualTo("A1:A2");
    assertThat(writing.warnings()).doesNotContain("Ledger");
  }

  @Test
  void anOverlayKeepsAllOtherCells() throws Exception {
    byte[] file =
        new Writing("x", "y")
            .row("z", null)
            .with("ifSheetExists", "overlay", "header", "false", "dataAddress", "A3")
            .onto(ledger())
            .valid();
    assertThat(shown(file))
        .containsExactly(
            "A1=Ledger",
            "A2=Item",
            "B2=Amount ",
            "C2=Twice",
            "A3=z",
            "C3=B3*2",
            "A4=b",
            "B4=2.000",
            "C4=B4*2",
            "A5=Total",
            "B5=SUM(B3:B4)");
    assertThatThrownBy(
            new Writing("x").with("ifSheetExists", "overlay", "dataAddress", "A2").onto(ledger())
                ::bytes)
        .hasMessageContaining("would replace the name \"Item\"");
    assertThatThrownBy(
            new Writing("x").row(1).with("ifSheetExists", "overlay").onto(ledger())::bytes)
        .hasMessageContaining("Sheet1!A2");
  }

  @Test
  void formulasOutliveTheCellThatSpeltThem() throws Exception {
    byte[] base =
        withRows(
            "<row><c><f t='shared' si='0'"
                + " ref='A1:B2'>SUM(C1:$D1,E:E)&amp;\"A1\"&amp;LOG10(F$1)</f></c></row><row><c/><c><f"
                + " t='shared' si='0'/></c></row>");
    assertThat(shown(new Writing("x").with("ifSheetExists", "overlay").onto(base).valid()))
        .containsExactly("A1=x", "B2=SUM(D2:$D2,F:F)&\"A1\"&LOG10(G$1)");
  }

  @Test
  void anOverlayTellsOfCellsThatWouldHideItsValues() throws Exception {
    Writing writing = new Writing("x").row(1).with("ifSheetExists", "overlay", "dataAddress", "A2");
    assertThatThrownBy(
            writing.onto(withRows("<row><c><f t='array' ref='A1:A3'>B1:B3</f></c></row>"))::bytes)
        .hasMessageContaining("array formula in A1:A3");
    assertThatThrownBy(writing.onto(withRows("<row r='2'/><row r='1'/>"))::bytes)
        .hasMessageContaining("out of order");
    writing.onto(made(sheet -> sheet.addMergedRegion(CellRangeAddress.valueOf("A2:A3")))).valid();
    assertThat(writing.warnings()).contains("merged cells A2:A3");
  }

  @Test
  void stylesThatOfferAlternativesKeepTheirNumbers() throws Exception {
    String xf = "<xf numFmtId='2' fontId='0'/>";
    byte[] base =
        respelt(
            made(sheet -> {}),
            xml ->
                xml.replace(
                    "</cellXfs>",
                    "<mc:AlternateContent"
                        + " xmlns:mc='http://schemas.openxmlformats.org/markup-compatibility/2006'><mc:Choice"
                        + " Requires='mc'>"
                        + xf
                        + "</mc:Choice><mc:Fallback>"
                        + xf
                        + "</mc:Fallback></mc:AlternateContent></cellXfs>"));
    XSSFWorkbook book = poi(new Writing("a|0%").row(1).onto(base).valid());
    assertThat(shown(book.getSheetAt(0))).contains("A2=100%");
    assertThat(book.getCellStyleAt(1).getDataFormatString()).isEqualTo("0.00");
  }

  @Test
  void the1904FlagIsFollowed() throws Exception {
    byte[] base =
        made(sheet -> sheet.getWorkbook().getCTWorkbook().getWorkbookPr().setDate1904(true));
    XSSFSheet sheet =
        poi(new Writing("day|yyyy-mm-dd")
                .row(LocalDate.of(1904, 1, 3))
                .row(LocalDate.of(1903, 12, 31))
                .onto(base)
                .valid())
            .getSheetAt(0);
    assertThat(sheet.getRow(1).getCell(0).getNumericCellValue()).isEqualTo(2);
    assertThat(sheet.getRow(2).getCell(0).getStringCellValue()).isEqualTo("1903-12-31");
  }

  @Test
  void prefixedAndStrictFilesKeepTheirSpelling() throws Exception {
    String main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    byte[] base = new Writing("a").row(1).bytes();
    Writing writing = new Writing("a|0.0").row(2).with("tableName", "T");
    byte[] prefixed =
        respelt(
            base,
            xml ->
                xml.contains(main)
                    ? xml.replaceAll("(</?)(\\w)", "$1x:$2").replace("xmlns=", "xmlns:x=")
                    : xml);
    assertThat(shown(writing.onto(prefixed).valid())).containsExactly("A1=a", "A2=1", "A3=2.0");

    byte[] strict =
        respelt(
            base,
            xml ->
                xml.replaceAll(
                    "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006",
                    "purl.oclc.org/ooxml/$1"));
    byte[] appended = writing.onto(strict).bytes();
    byte[] file =
        writing.with("sheet", "B", "tableName", "U", "property.mine", "x").onto(appended).bytes();
    assertThat(parts(file).values())
        .noneMatch(xml -> xml.matches("(?s).*(spreadsheetml|officeDocument)/2006.*"));
    try (Opened opened = Opened.of("out.xlsx", file)) {
      assertThat(opened.rows(0)).containsExactly("1:a", "2:#1.0", "3:#2.0");
      assertThat(opened.rows(1)).containsExactly("1:a", "2:#2.0");
    }
  }

  @Test
  void theContentTypeFollowsTheExtension() throws Exception {
    Writing writing =
        new Writing("a")
            .onto(
                respelt(
                    made(sheet -> {}), xml -> xml.replace("sheet.main+xml", "template.main+xml")));
    assertThat(parts(writing.valid()).get("[Content_Types].xml"))
        .contains("spreadsheetml.sheet.main+xml")
        .doesNotContain("template");
    writing.onto(linking(made(sheet -> {}), "vbaProject", "vbaProject.xml"));
    assertThatThrownBy(writing::bytes).hasMessageContaining("has macros");
    byte[] file = writing.as(FileExtension.XLSM).valid();
    assertThat(poi(file).isMacroEnabled()).isTrue();
    assertThat(parts(file)).containsKey("xl/vbaProject.xml");
  }

  @Test
  void aBaseOfAnotherFormatFails() throws Exception {
    assertThatThrownBy(new Writing("a").onto("a,b\n1,2".getBytes(UTF_8))::bytes)
        .hasMessageContaining("cannot become an xlsx");
    try (var xls = new org.apache.poi.hssf.usermodel.HSSFWorkbook()) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      xls.write(out);
      assertThatThrownBy(new Writing("a").onto(out.toByteArray())::bytes)
          .hasMessageContaining("is an xls,");
    }
  }

  private static XSSFTable table(XSSFSheet sheet, String name, String area) {
    XSSFTable table = sheet.createTable(new AreaReference(area, SpreadsheetVersion.EXCEL2007));
    table.setName(name);
    table.setDisplayName(name);
    return table;
  }

  @Test
  void formulasThatMayBeStaleDrawAWarning() throws Exception {
    byte[] base =
        made(
            sheet -> {
              fill(sheet, 0, "a");
              fill(sheet.getWorkbook().createSheet("Sum"), 2, "all", "=SUM(Sheet1!A:A)");
            });
    Writing writing = new Writing("a").row(1).onto(base);
    writing.valid();
    assertThat(writing.warnings())
        .contains("out.xlsx, Sum!B3", "sheet Sheet1", "evaluateFormulas=true");
    writing.with("sheet", "New").valid();
    assertThat(writing.warnings()).isEmpty();
    writing.with("sheet", "Sum", "ifSheetExists", "replace").valid();
    assertThat(writing.warnings()).isEmpty();
  }

  @Test
  void aReplacedTableKeepsWhatFormulasName() throws Exception {
    byte[] base =
        respelt(ledger(), xml -> xml.replace("Sheet1!B3<", "SUM(Ledger[[#All],[Twice]])<"));
    assertThatThrownBy(new Writing("Twice").with("ifSheetExists", "replace").onto(base)::bytes)
        .hasMessageContainingAll("sheet2.xml uses the table Ledger", "tableName=Ledger");
    String[] again = {"ifSheetExists", "replace", "tableName", "Ledger"};
    assertThatThrownBy(new Writing("Item").with(again).onto(base)::bytes)
        .hasMessageContaining("would lose its columns [Amount , Twice]");
    assertThat(shown(new Writing("twice").with(again).onto(base).valid()))
        .containsExactly("A1=twice");
  }

  @Test
  void anOverlayKeepsTheNamesAndTotalsOfEveryTable() throws Exception {
    byte[] base =
        made(
            sheet -> {
              fill(sheet, 0, "a", "b");
              fill(sheet, 1, 1, 2);
              fill(sheet, 2, null, "Total");
              table(sheet, "Left", "A1:A2");
              table(sheet, "Right", "B1:B3").getCTTable().setTotalsRowCount(1);
            });
    assertThatThrownBy(new Writing("a", "x").with("ifSheetExists", "overlay").onto(base)::bytes)
        .hasMessageContaining("name \"b\" in the table Right");
    assertThatThrownBy(
            new Writing("a", "b").row(3, 4).row(5, 6).with("ifSheetExists", "overlay").onto(base)
                ::bytes)
        .hasMessageContainingAll("Sheet1!A3", "run into");
  }

  @Test
  void aTableGrowsIntoNoMergedCellsAndNoOtherTable() throws Exception {
    Consumer<XSSFSheet> upper =
        sheet -> {
          fill(sheet, 0, "a", "b");
          fill(sheet, 1, 1, 2);
          table(sheet, "Upper", "A1:B2");
        };
    Writing writing = new Writing("a").row(3).row(4);
    assertThatThrownBy(
            writing.onto(
                    made(
                        upper.andThen(
                            sheet -> sheet.addMergedRegion(CellRangeAddress.valueOf("B4:C4")))))
                ::bytes)
        .hasMessageContaining("Upper would grow into the merged cells B4:C4");
    byte[] two =
        made(
            upper.andThen(
                sheet -> {
                  fill(sheet, 2, null, "c");
                  table(sheet, "Lower", "B3:B4");
                }));
    assertThatThrownBy(writing.with("ifSheetExists", "overlay").onto(two)::bytes)
        .hasMessageContaining("Upper would grow into the table Lower");
  }

  @Test
  void aNewTableCoversNoFormulaThatItCannotHold() throws Exception {
    String header = "<row><c t='inlineStr'><is><t>a</t></is></c></row>";
    Writing writing = new Writing("a").row(1).with("tableName", "T");
    assertThatThrownBy(
            writing.onto(withRows("<row><c t='str'><f>\"a\"</f><v>a</v></c></row>"))::bytes)
        .hasMessageContaining("Sheet1!A1: the header has a formula");
    assertThatThrownBy(
            writing.onto(
                    withRows(
                        header
                            + "<row><c><f t='array'"
                            + " ref='A2:A3'>B1:B2</f><v>1</v></c></row><row><c><v>2</v></c></row>"))
                ::bytes)
        .hasMessageContaining("would overlap the array formula in A2:A3");
  }

  @Test
  void aCalculatedColumnOfArrayFormulasGoesOnAsSuch() throws Exception {
    XSSFWorkbook book = poi(ledger());
    book.getTable("Ledger")
        .getCTTable()
        .getTableColumns()
        .getTableColumnArray(2)
        .getCalculatedColumnFormula()
        .setArray(true);
    assertThat(parts(new Writing("Item").row("c").onto(save(book)).valid()).get(SHEET))
        .contains("<f t=\"array\" ref=\"C5\">B5*2</f>");
  }

  @Test
  void aFilterDoesNotGrowOverATable() throws Exception {
    byte[] base =
        made(
            sheet -> {
              fill(sheet, 0, "a");
              fill(sheet, 3, "b");
              fill(sheet, 4, 1);
              sheet.setAutoFilter(CellRangeAddress.valueOf("A1:A2"));
              table(sheet, "Lower", "A4:A5");
            });
    assertThat(parts(new Writing("a").row(2).onto(base).valid()).get(SHEET))
        .contains("<autoFilter ref=\"A1:A2\"/>");
  }

  @Test
  void aFilterOfWholeColumnsOrRowsKeepsASoundName() throws Exception {
    Writing writing = new Writing("a").row(1);
    byte[] base = writing.bytes();
    for (String[] filter : new String[][] {{"A:A", "$A$1:$A$2"}, {"1:1", "$A$1:$XFD$3"}}) {
      writing.onto(
          respelt(
              base,
              xml ->
                  xml.replace("autoFilter ref=\"A1:A2", "autoFilter ref=\"" + filter[0])
                      .replace("_xlnm.", "")));
      assertThat(poi(writing.valid()).getAllNames())
          .extracting(XSSFName::getRefersToFormula)
          .containsExactly("'Sheet1'!" + filter[1]);
    }
  }
}
