package dev.sheaf.workbook.hssf;

import static dev.sheaf.workbook.hssf.Writes.bytes;
import static dev.sheaf.workbook.hssf.Writes.plan;
import static dev.sheaf.workbook.hssf.Writes.poi;
import static dev.sheaf.workbook.hssf.Writes.read;
import static dev.sheaf.workbook.hssf.Writes.row;
import static dev.sheaf.workbook.hssf.Writes.write;
import static dev.sheaf.workbook.hssf.Writes.xls;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.options.FileExtension;
import dev.sheaf.testing.Contexts;
import dev.sheaf.testing.Opened;
import dev.sheaf.testing.Xls;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.write.SheetPlan;
import dev.sheaf.workbook.xls.WrittenRanges;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.SupBookRecord;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFClientAnchor;
import org.apache.poi.hssf.usermodel.HSSFComment;
import org.apache.poi.hssf.usermodel.HSSFDataFormatter;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFTextbox;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;

class XlsWriterTest {
  private static final LocalDate DAY = LocalDate.of(2024, 2, 29);
  private static final SheetPlan AB = plan("Data", "", "a", "b");

  @Test
  void cellsAreTypedAndTextStaysText() {
    String longest = "😀".repeat(16_383) + "x";
    byte[] file =
        xls(
            null,
            plan("Data", "B2", "text", "number", "flag", "day"),
            List.of(
                row("=1+1", 0.1, true, DAY), row("", null, false, LocalDate.of(1899, 12, 31)),
                row(" \u0001_x000D_\r\n", -1e308, null, LocalDate.of(1900, 2, 28)),
                    row(longest, null, null, null)));

    HSSFSheet sheet = poi(file).getSheet("Data");
    assertThat(sheet.getRow(2).getCell(1).getStringCellValue()).isEqualTo("=1+1");
    assertThat(sheet.getRow(2).getCell(1).getCellStyle().getQuotePrefixed()).isTrue();
    assertThat(sheet.getRow(2).getCell(2).getNumericCellValue()).isEqualTo(0.1);
    assertThat(sheet.getRow(2).getCell(3).getBooleanCellValue()).isTrue();
    assertThat(new HSSFDataFormatter(Locale.US).formatCellValue(sheet.getRow(2).getCell(4)))
        .isEqualTo("2024-02-29");
    assertThat(sheet.getRow(3).getCell(1).getStringCellValue()).isEmpty();
    assertThat(sheet.getRow(3).getCell(2)).isNull();
    assertThat(sheet.getRow(3).getCell(4).getStringCellValue()).isEqualTo("1899-12-31");
    assertThat(sheet.getRow(4).getCell(1).getStringCellValue()).isEqualTo(" \u0001_x000D_\r\n");
    assertThat(sheet.getRow(4).getCell(4).getNumericCellValue()).isEqualTo(59);
    assertThat(sheet.getRow(5).getCell(1).getStringCellValue()).isEqualTo(longest);
    assertThat(read(file, 0)).last().isEqualTo("6:|" + longest);
    assertThat(sheet.getColumnWidth(4)).isGreaterThan(11 * 256);
  }

  @Test
  void eachSheetsHeaderIsBoldFrozenAndFiltered() throws IOException {
    byte[] two = xls(Xls.of(new Object[] {"x"}).bytes(), AB, List.of(row(1, 2)));
    HSSFWorkbook book =
        poi(xls(xls(two, plan("My more", "C3", "c"), List.of(row(1))), AB, List.of(row(3, 4))));

    assertThat(book.getAllNames())
        .extracting(HSSFName::getRefersToFormula)
        .containsExactly("Data!$A$1:$B$3", "'My more'!$C$3:$C$4");
    assertThat(book.getSheet("Data").getRow(0).getCell(0).getCellStyle().getFont(book).getBold())
        .isTrue();
    assertThat(book.getSheet("My more").getPaneInformation().getHorizontalSplitPosition())
        .isEqualTo((short) 3);
    assertThat(book.getNumCellStyles()).isEqualTo(poi(two).getNumCellStyles());
    HSSFWorkbook plain = poi(xls(null, AB, List.of(), "styleHeader", "false"));
    assertThat(plain.getAllNames()).isEmpty();
    assertThat(plain.getSheetAt(0).getPaneInformation()).isNull();
  }

  @Test
  void propertiesKeepAnyScriptAndThoseOfTheBase() {
    byte[] first =
        xls(
            null,
            AB,
            List.of(),
            "property.creator",
            "Ann",
            "property.Team",
            "A",
            "property.created",
            "2024-01-31");
    HSSFWorkbook book =
        poi(
            xls(
                first,
                AB,
                List.of(),
                "property.title",
                "Отчёт 報告",
                "property.team",
                "Ωμέγα",
                "property.部門",
                "x",
                "property.company",
                "Żubr"));

    assertThat(book.getSummaryInformation().getTitle()).isEqualTo("Отчёт 報告");
    assertThat(book.getSummaryInformation().getAuthor()).isEqualTo("Ann");
    assertThat(book.getSummaryInformation().getCreateDateTime())
        .isEqualTo(Instant.parse("2024-01-31T00:00:00Z"));
    assertThat(book.getDocumentSummaryInformation().getCompany()).isEqualTo("Żubr");
    assertThat(Map.copyOf(book.getDocumentSummaryInformation().getCustomProperties()))
        .isEqualTo(Map.of("Team", "Ωμέγα", "部門", "x"));
  }

  @Test
  void appendMatchesNamesAndFollowsTheBasesDatesAndStyles() throws IOException {
    HSSFWorkbook base = new HSSFWorkbook();
    ((org.apache.poi.hssf.record.DateWindow1904Record)
            base.getInternalWorkbook().findFirstRecordBySid((short) 0x22))
        .setWindowing((short) 1);
    HSSFSheet sheet = base.createSheet("Data");
    sheet.createRow(0).createCell(0).setCellValue("Amount");
    sheet.getRow(0).createCell(1).setCellValue("day");
    HSSFCellStyle money = base.createCellStyle();
    money.setDataFormat(base.createDataFormat().getFormat("0.000"));
    sheet.createRow(1).createCell(0).setCellValue(5);
    sheet.getRow(1).getCell(0).setCellStyle(money);
    sheet.createRow(9).createCell(0).setCellStyle(money);

    HSSFSheet after =
        poi(xls(bytes(base), plan("DATA", "", "day", "amount"), List.of(row(DAY, 7))))
            .getSheet("Data");
    assertThat(after.getRow(2).getCell(0).getNumericCellValue()).isEqualTo(7);
    assertThat(after.getRow(2).getCell(0).getCellStyle().getDataFormatString()).isEqualTo("0.000");
    assertThat(after.getRow(2).getCell(1).getNumericCellValue()).isEqualTo(45_351 - 1462);
    assertThat(after.getForceFormulaRecalculation()).isTrue();
  }

  @Test
  void overlayWritesOverCellsAndErrorRefuses() {
    byte[] base = xls(null, AB, List.of(row(1, 2), row(3, 4)));
    assertThat(
            read(
                xls(
                    base,
                    plan("Data", "B1", "c"),
                    List.of(row((Object) null)),
                    "ifSheetExists",
                    "overlay"),
                0))
        .containsExactly("1:a|c", "2:#1.0", "3:#3.0|#4.0");
    assertThatThrownBy(() -> xls(base, AB, List.of(), "ifSheetExists", "error"))
        .hasMessageContaining("the sheet exists");
  }

  @Test
  void replaceEmptiesTheSheetAndKeepsFormulasThatUseIt() throws IOException {
    HSSFWorkbook base =
        poi(xls(null, plan("Data", "", "x", "y", "z"), List.of(row(1, 2, 3), row(4, 5, 6))));
    HSSFSheet old = base.getSheet("Data");
    old.addMergedRegion(CellRangeAddress.valueOf("A8:B9"));
    old.setArrayFormula("A2:A3*2", CellRangeAddress.valueOf("E2:E3"));
    old.setColumnHidden(1, true);
    old.getRow(1)
        .getCell(0)
        .setCellComment(
            old.createDrawingPatriarch()
                .createCellComment(new HSSFClientAnchor(0, 0, 0, 0, (short) 1, 1, (short) 3, 3)));
    base.createSheet("Sum").createRow(0).createCell(0).setCellFormula("SUM(Data!A2:A9)");

    byte[] file = xls(bytes(base), AB, List.of(row(10, 20)), "ifSheetExists", "replace");
    HSSFWorkbook book = poi(file);
    assertThat(read(file, 0)).containsExactly("1:a|b", "2:#10.0|#20.0");
    assertThat(book.getSheet("Data").getMergedRegions()).isEmpty();
    assertThat(book.getSheet("Data").isColumnHidden(1)).isFalse();
    assertThat(book.getSheet("Data").getDrawingPatriarch().getChildren())
        .hasSize(2)
        .noneMatch(HSSFComment.class::isInstance);
    assertThat(
            new HSSFFormulaEvaluator(book)
                .evaluate(book.getSheet("Sum").getRow(0).getCell(0))
                .getNumberValue())
        .isEqualTo(10);
  }

  @Test
  void macrosAndOtherStreamsAreKept() throws IOException {
    ByteArrayOutputStream base = new ByteArrayOutputStream();
    try (POIFSFileSystem file =
        new POIFSFileSystem(new ByteArrayInputStream(xls(null, AB, List.of())))) {
      file.createDirectory("_VBA_PROJECT_CUR")
          .createDocument("PROJECT", new ByteArrayInputStream("code".getBytes(UTF_8)));
      file.writeFilesystem(base);
    }
    try (POIFSFileSystem file =
        new POIFSFileSystem(
            new ByteArrayInputStream(xls(base.toByteArray(), AB, List.of(row(1, 2)))))) {
      assertThat(
              ((org.apache.poi.poifs.filesystem.DirectoryNode)
                      file.getRoot().getEntry("_VBA_PROJECT_CUR"))
                  .createDocumentInputStream("PROJECT"))
          .hasContent("code");
    }
  }

  @Test
  void aSheetWithDrawingsKeepsThemAndGetsAWarningInPlaceOfAFilter() throws IOException {
    HSSFWorkbook base = new HSSFWorkbook();
    base.createSheet("Data")
        .createDrawingPatriarch()
        .createTextbox(new HSSFClientAnchor())
        .setString(new HSSFRichTextString("note"));
    ReadContext context = Contexts.of("a.xls");

    HSSFWorkbook book =
        poi(write(FileExtension.XLS, bytes(base), AB, List.of(row(1, 2)), context, false));
    assertThat(book.getSheet("Data").getDrawingPatriarch().getChildren())
        .singleElement()
        .isInstanceOf(HSSFTextbox.class);
    assertThat(context.warnings().drain()).singleElement().asString().contains("no filter");
  }

  @Test
  void aSheetIsAddedWhereAllReferencesLeadToAddIns() throws IOException {
    HSSFWorkbook base = new HSSFWorkbook();
    base.createSheet("First");
    org.apache.poi.hssf.model.InternalWorkbook globals = base.getInternalWorkbook();
    globals
        .getWorkbookRecordList()
        .getRecords()
        .set(
            globals.findFirstRecordLocBySid(SupBookRecord.sid),
            SupBookRecord.createAddInFunctions());

    assertThat(read(xls(bytes(base), AB, List.of(row(1, 2))), 1))
        .containsExactly("1:a|b", "2:#1.0|#2.0");
  }

  @Test
  void theGridsEdgesAreKept() {
    SheetPlan corner = plan("Data", "IV65535", "a");
    assertThat(read(xls(null, corner, List.of(row("z"))), 0))
        .last()
        .isEqualTo("65536:" + "|".repeat(255) + "z");
    assertThatThrownBy(() -> xls(null, corner, List.of(row(1), row(2))))
        .hasMessageContaining("no room below row 65536");
    assertThatThrownBy(() -> xls(null, plan("Data", "IV1", "a", "b"), List.of()))
        .hasMessageContaining("256 columns");
    assertThatThrownBy(() -> xls(null, AB, List.of(row(1, "x".repeat(32_768)))))
        .hasMessageContainingAll("Data!B2", "32767");
  }

  @Test
  void whatAnXlsCannotHonourFails() {
    assertThatThrownBy(() -> xls(null, AB, List.of(), "compressionLevel", "1"))
        .hasMessageContaining("'compressionLevel'");
    assertThatThrownBy(
            () -> xls(null, new SheetPlan("S", AB.range(), AB.columns(), "T"), List.of()))
        .hasMessageContaining("'tableName'");
    byte[] xlsx = write(FileExtension.XLSX, null, AB, List.of(), Contexts.of("a.xlsx"), false);
    assertThatThrownBy(() -> xls(xlsx, AB, List.of())).hasMessageContaining("is an xlsx");
  }

  @Test
  void theWrittenRangeCountsNullsAndOutlivesOnlySheafsOwnEdits() throws IOException {
    List<List<Object>> rows = List.of(row(1, null), row(null, null));
    byte[] file = xls(xls(xls(null, AB, rows), plan("More", "B2", "c"), List.of()), AB, rows);
    assertThat(writtenRanges(file))
        .containsExactly(new CellRange(0, 0, 4, 1), new CellRange(1, 1, 1, 1));

    HSSFWorkbook edited = poi(file);
    edited.getSheetAt(0).getRow(1).getCell(0).setCellValue(2);
    assertThat(writtenRanges(bytes(edited))).isEmpty();
    assertThat(writtenRanges(xls(file, plan("Data", "E1", "c"), List.of())))
        .containsExactly(new CellRange(1, 1, 1, 1));
  }

  /** Released files hold this layout. E3069283 is the CRC-32C of these nine digits. */
  @Test
  void theMarksLayoutIsFixed() {
    assertThat(
            HexFormat.of()
                .formatHex(
                    WrittenRanges.encode(
                        Map.of(2, new CellRange(3, 4, 5, 6)),
                        ByteSource.of("123456789".getBytes(UTF_8)))))
        .isEqualTo(
            "01000000"
                + "0900000000000000"
                + "839206e3"
                + "01000000"
                + "0200000003000000040000000500000006000000");
  }

  private static List<CellRange> writtenRanges(byte[] file) {
    try (Opened opened = Opened.of("a.xls", file)) {
      return opened.book().sheets().stream()
          .flatMap(sheet -> opened.book().writtenRange(sheet).stream())
          .toList();
    }
  }

  @Test
  void rowsPastTheMemoryLimitFailWithTheCure() {
    List<List<Object>> rows =
        IntStream.range(0, 300).mapToObj(i -> row(i, i + "x".repeat(1000))).toList();
    assertThatThrownBy(() -> xls(null, AB, rows, "maxWorkbookMemory", "500000"))
        .hasMessageContainingAll("a.xls, Data", "built in memory", "maxWorkbookMemory");
    assertThat(
            read(
                xls(null, AB, Collections.nCopies(300, rows.get(0)), "maxWorkbookMemory", "500000"),
                0))
        .hasSize(301);
  }

  @Test
  void formulasThatMayBeStaleDrawAWarning() throws IOException {
    HSSFWorkbook base = poi(xls(null, AB, List.of()));
    base.createSheet("Sum").createRow(2).createCell(1).setCellFormula("SUM(Data!A2:A9)");
    ReadContext context = Contexts.of("a.xls");
    write(FileExtension.XLS, bytes(base), AB, List.of(row(1, 2)), context, false);
    assertThat(String.join("\n", context.warnings().drain()))
        .contains("Sum!B3", "evaluateFormulas=true");
  }

  @Test
  void propertiesInCodePageZeroAreNoObstacle() throws IOException {
    HSSFWorkbook book = poi(xls(null, AB, List.of(), "property.pageCount", "3"));
    book.getSummaryInformation().getFirstSection().setCodepage(1252);
    // The code page is a 16-bit property: its type 2, and then its number.
    byte[] base =
        new String(bytes(book), ISO_8859_1)
            .replace("\2\0\0\0ä\4", "\2\0\0\0\0\0")
            .getBytes(ISO_8859_1);
    assertThat(poi(base).getSummaryInformation().getFirstSection().getCodepage()).isZero();
    assertThat(poi(xls(base, AB, List.of(row(1, 2)))).getSummaryInformation().getPageCount())
        .isEqualTo(3);
    var summary = poi(xls(base, AB, List.of(), "property.subject", "New")).getSummaryInformation();
    assertThat(summary.getSubject() + summary.getPageCount()).isEqualTo("New3");
  }

  @Test
  void whatPoiTripsOverLateIsToldInSheafsWords() throws IOException {
    HSSFWorkbook base = poi(xls(null, AB, List.of(row(1, 2))));
    base.getInternalWorkbook().getExFormatAt(XlsStyles.DEFAULT).setFontIndex((short) 400);
    byte[] file = bytes(base);
    assertThatThrownBy(() -> xls(file, plan("More", "", "a"), List.of()))
        .isInstanceOf(SheafException.class)
        .hasMessageContainingAll("a.xls", "cannot be added to", "Save it again");
  }
}
