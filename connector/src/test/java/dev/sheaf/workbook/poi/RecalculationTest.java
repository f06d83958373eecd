package dev.sheaf.workbook.poi;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Contexts;
import dev.sheaf.testing.Xlsx;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.open.Workbooks;
import dev.sheaf.workbook.text.CellTexts;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecalculationTest {
  private ReadContext context = Contexts.of("book", "evaluateFormulas", "true");

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void agreesWithPoisObjectModel(boolean isXlsx) throws IOException {
    try (var book = WorkbookFactory.create(isXlsx)) {
      var sheet = book.createSheet("S");
      book.createSheet("Other one").createRow(0).createCell(0).setCellValue(7);
      Name name = book.createName();
      name.setNameName("rate");
      name.setRefersToFormula("'Other one'!$A$1*2");
      String[] formulas = {
        "1+2",
        "A1*rate",
        "SUBTOTAL(9,A1:A2)",
        "SUBTOTAL(9,A1:A3)",
        "SUM(A1:A4)",
        "\"a\"&A1",
        "A1>2",
        "1/0",
        "IFERROR(A8,5)",
        "INDIRECT(\"A\"&2)",
        "SUM('Other one'!A:A)",
        "ROW(A12)",
        "TEXT(DATE(2024,3,4),\"yyyy-mm-dd\")",
        "Z99"
      };
      for (int i = 0; i < formulas.length; i++) {
        sheet.createRow(i).createCell(0).setCellFormula(formulas[i]);
      }
      sheet.setArrayFormula("A1:A2*10", CellRangeAddress.valueOf("A15:A16"));
      byte[] uncalculated = bytes(book);
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      List<String> values = values(uncalculated);
      assertThat(context.warnings().drain()).isEmpty();
      context = Contexts.of("book");
      assertThat(values)
          .isEqualTo(values(bytes(book)))
          .startsWith("3", "42", "45", "45")
          .endsWith("30", "420");
    }
  }

  @Test
  void opensAnEncryptedXls() throws IOException {
    byte[] file;
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      Cell cell = book.createSheet().createRow(0).createCell(0);
      cell.setCellFormula("6*7");
      Biff8EncryptionKey.setCurrentUserPassword("secret");
      file = bytes(book);
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
    context = Contexts.of("book", "evaluateFormulas", "true", "workbookPassword", "secret");
    assertThat(values(file)).containsExactly("42");
  }

  @Test
  void aLongChainUpwardsNeedsNoDeepStack() {
    int length = 20_000;
    Object[][] rows = new Object[length][];
    Arrays.setAll(rows, i -> Xlsx.row(formula("A" + (i + 2) + "+1", "")));
    assertThat(values(Xlsx.of(rows).bytes())).startsWith("20000", "19999");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          _xlfn.NOVEL(1) | the function NOVEL
          [1]Sheet1!A1 | another workbook
          '[1]My sheet'!A1 | another workbook
          [1]!rate | another workbook
          A1+1 | circular reference
          COUNTIF(C1:C9,">=3/1/2024") | whose date is text
          1+*2 | not understood
          """)
  void whatCannotBeCalculatedKeepsItsStoredResult(String text, String cause) {
    assertThat(values(Xlsx.of(Xlsx.row(formula(text, "5"), formula("A1*2", "0"))).bytes()))
        .containsExactly("5", "10");
    assertThat(context.warnings().drain())
        .singleElement()
        .asString()
        .contains("Sheet1!A1", cause, "stored result");
  }

  /** The results are LibreOffice's. A leading brace marks an array formula. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          SUMPRODUCT((A1:A4="ann")*B1:B4) | 50
          SUMPRODUCT(--(LEN(A1:A4)>2),B1:B4) | 52.5
          SUMPRODUCT(ABS(B1:B4)) | 55.5
          SUMPRODUCT(1/COUNTIF(A1:A4,A1:A4)) | 3
          SUMPRODUCT(--ISNUMBER(SEARCH("n",A1:A4))) | 2
          SUMPRODUCT(ROW(A1:A4)*COLUMN(A1:B1)) | 30
          SUMPRODUCT((B1:B4<MAX(B1:B4))*B1:B4) | 9.5
          IF(B1>0,SUMPRODUCT(B1:B2*2),1/0) | 25
          SUM(COUNTIF(A1:A4,{"ann","cy"})) | 3
          SUM(SUMIFS(B1:B4,A1:A4,{"ann","cy"})) | 47
          LOOKUP(2,1/(A1:A4="ann"),B1:B4) | 40
          INDEX(B1:B4,MATCH(2,INDEX(LEN(A1:A4),0),0)) | -3
          {INDEX(B1:B4,MATCH("ann40",A1:A4&B1:B4,0)) | 40
          {SMALL(IF(A1:A4="ann",ROW(A1:A4)),2) | 4
          {SUM(IFERROR(60/(B1:B4-10),0)*(B1:B4>9)) | 2
          {LEN(A3:A4) | 2
          ABS(B1:B4) | 10
          COUNTIF(B1:B9,"<>") | 4
          COUNTIF(A1:B4,"<>*n*") | 6
          COUNTIF(B1:B1,"<>") | 1
          COUNTIF(B1:B4,"<>10") | 3
          SUMIF(B1:B4,"<>n/a") | 49.5
          AVERAGEIF(B1:B2,"<>") | 6.25
          SUMIFS(B1:B4,A1:A4,"<>ann",B1:B4,"<>") | -0.5
          -B3^2 | 9
          -2^2^3+1 | 65
          -(B3^2) | -9
          1-B3^2 | -8
          """)
  void arraysCriteriaAndSignsWorkAsInExcel(String text, String result) {
    Xlsx.Raw cell =
        text.startsWith("{")
            ? new Xlsx.Raw("", "<f t='array' ref='C1'>" + Xlsx.escape(text.substring(1)) + "</f>")
            : formula(text, "");
    Xlsx book =
        Xlsx.of(
            Xlsx.row("ann", 10, cell),
            Xlsx.row("Bob", 2.5),
            Xlsx.row("cy", -3),
            Xlsx.row("ann", 40));

    assertThat(values(book.bytes()).get(2)).isEqualTo(result);
    assertThat(context.warnings().drain()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"9, true, 77", "9, false, 3", "109, true, 1"})
  void aSubtotalOverFilteredRowsKeepsItsStoredResult(int kind, boolean isFiltered, String result)
      throws IOException {
    try (var book = WorkbookFactory.create(true)) {
      var sheet = book.createSheet();
      sheet.createRow(0).createCell(0).setCellValue(1);
      sheet.createRow(1).createCell(0).setCellValue(2);
      sheet.getRow(1).setZeroHeight(true);
      Cell total = sheet.createRow(2).createCell(0);
      total.setCellFormula("SUBTOTAL(" + kind + ",A1:A2)");
      total.setCellValue(77);
      if (isFiltered) {
        sheet.setAutoFilter(CellRangeAddress.valueOf("A1:A2"));
      }

      assertThat(values(bytes(book))).endsWith(result);
    }
  }

  @Test
  void aNameOfAnXlsMayLookLikeACellOfAnXlsx() throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      var row = book.createSheet("S").createRow(0);
      row.createCell(0).setCellValue(7);
      Name name = book.createName();
      name.setNameName("TAX2020");
      name.setRefersToFormula("S!$A$1");
      row.createCell(1).setCellFormula("TAX2020*2");

      assertThat(values(bytes(book))).containsExactly("7", "14");
    }
  }

  @Test
  void aMissingResultIsNeverTakenForZero() {
    assertThat(values(Xlsx.of(Xlsx.row(formula("NOVEL()", ""), formula("A1+1", ""))).bytes()))
        .containsExactly("", "");
    assertThat(context.warnings().drain())
        .hasSize(2)
        .last()
        .asString()
        .contains("Sheet1!B1", "uses Sheet1!A1", "null");
  }

  @Test
  void everyCellOfACircleKeepsItsResult() {
    Object[][] rows = new Object[100][];
    Arrays.setAll(rows, i -> Xlsx.row(formula("A" + ((i + 1) % 100 + 1) + "+1", "5")));
    assertThat(values(Xlsx.of(rows).bytes())).hasSize(100).containsOnly("5");
    assertThat(context.warnings().drain()).singleElement().asString().contains("(100 formulas");
  }

  @Test
  void anArrayFillsCellsThatTheFileLeavesOut() {
    Xlsx.Raw array = new Xlsx.Raw("", "<f t=\"array\" ref=\"A1:B2\">{1,2;3,4}*2</f>");
    assertThat(values(Xlsx.of(Xlsx.row(array)).bytes())).containsExactly("2", "4", "6", "8");
  }

  @Test
  void calendarFunctionsAreNotMiscountedFrom1904() {
    assertThat(values(Xlsx.of(Xlsx.row(formula("YEAR(1)", "1904"))).date1904().bytes()))
        .containsExactly("1904");
  }

  @Test
  void aCalculatedNumberCountsAsAResultAsAStoredOneDoes() {
    context =
        Contexts.of(
            "book",
            "evaluateFormulas",
            "true",
            "cellText",
            "display",
            "formulaCells",
            "unformatted");

    assertThat(values(Xlsx.of(Xlsx.row(formula("2*3", ""), 6)).bytes()))
        .containsExactly("6.0", "6");
  }

  @Test
  void refusesWhatWouldNotFitTheHeap() {
    context = Contexts.of("book", "evaluateFormulas", "true", "maxWorkbookMemory", "100");
    assertThatThrownBy(() -> values(Xlsx.of(Xlsx.row(formula("1", ""))).bytes()))
        .hasMessageContainingAll("book", "limit", "maxWorkbookMemory");
  }

  private static Xlsx.Raw formula(String text, String stored) {
    return new Xlsx.Raw("", "<f>" + Xlsx.escape(text) + "</f><v>" + stored + "</v>");
  }

  private static byte[] bytes(org.apache.poi.ss.usermodel.Workbook book) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    book.write(bytes);
    return bytes.toByteArray();
  }

  private List<String> values(byte[] file) {
    List<String> values = new ArrayList<>();
    CellTexts texts = CellTexts.of(context.options());
    try (Workbook book = Workbooks.open(ByteSource.of(file), context);
        SheetCursor cursor = book.open(book.sheets().get(0))) {
      for (SheetRow row = cursor.next(); row != null; row = cursor.next()) {
        for (int cell = 0; cell < row.size(); cell++) {
          values.add(texts.of(row, cell).toString());
        }
      }
    }
    return values;
  }
}
