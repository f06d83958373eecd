package dev.sheaf.workbook.xls;

import static dev.sheaf.testing.Biff.CHART;
import static dev.sheaf.testing.Biff.GLOBALS;
import static dev.sheaf.testing.Biff.WORKSHEET;
import static dev.sheaf.testing.Biff.i32;
import static dev.sheaf.testing.Biff.join;
import static dev.sheaf.testing.Biff.narrow;
import static dev.sheaf.testing.Biff.number;
import static dev.sheaf.testing.Biff.record;
import static dev.sheaf.testing.Biff.substream;
import static dev.sheaf.testing.Biff.text;
import static dev.sheaf.testing.Biff.u16;
import static dev.sheaf.testing.Biff.u8;
import static dev.sheaf.testing.Biff.workbook;
import static dev.sheaf.testing.Biff.worksheet;
import static dev.sheaf.workbook.xls.Reading.book;
import static dev.sheaf.workbook.xls.Reading.cells;
import static dev.sheaf.workbook.xls.Reading.open;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.options.Option;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.testing.Biff;
import dev.sheaf.testing.Compound;
import dev.sheaf.testing.Xls;
import dev.sheaf.testing.Xlsx;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.Workbook;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.FormulaError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XlsWorkbookTest {
  private static final byte[] NONE = {};

  @Test
  void readsEveryKindOfCellThatPoiWrites() throws IOException {
    try (HSSFWorkbook poi = new HSSFWorkbook()) {
      HSSFSheet sheet = poi.createSheet();
      HSSFCellStyle date = poi.createCellStyle();
      date.setDataFormat(poi.createDataFormat().getFormat("d\"日\" mmm yyyy"));
      HSSFRow values = sheet.createRow(0);
      values.createCell(0).setCellValue("é😀");
      values.createCell(1).setCellValue(0.1);
      values.createCell(2).setCellValue(true);
      values.createCell(3).setCellErrorValue(FormulaError.NA);
      values.createCell(4).setCellStyle(date);
      values.createCell(255).setCellValue(LocalDate.of(2024, 2, 29));
      values.getCell(255).setCellStyle(date);
      HSSFRow formulas = sheet.createRow(2);
      formulas.setZeroHeight(true);
      List<String> texts = List.of("1+1", "\"a\"&\"b\"", "1>2", "1/0", "\"\"", "REPT(\"日\",9000)");
      for (String formula : texts) {
        formulas.createCell(texts.indexOf(formula)).setCellFormula(formula);
      }
      poi.getCreationHelper().createFormulaEvaluator().evaluateAll();
      assertThat(cells(bytesOf(poi)))
          .containsExactly(
              "A1='é😀'",
              "B1=0.1",
              "C1=true",
              "D1=#N/A",
              "IV1=2024-02-29",
              "A3=2.0 hidden",
              "B3='ab' hidden",
              "C3=false hidden",
              "D3=#DIV/0! hidden",
              "E3='' hidden",
              "F3='" + "日".repeat(9000) + "' hidden");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1000", "100000000"})
  void readsSharedStringsAsPoiSplitsThem(String memory) throws IOException {
    Random random = new Random(7);
    List<String> expected = new ArrayList<>();
    try (HSSFWorkbook poi = new HSSFWorkbook()) {
      HSSFSheet sheet = poi.createSheet();
      for (int row = 0; row < 3000; row++) {
        String piece = List.of("a", "ÿ", "日", "x😀").get(random.nextInt(4));
        String text = piece.repeat(random.nextInt(row % 100 == 0 ? 9000 : 40)) + row;
        sheet.createRow(row).createCell(0).setCellValue(text);
        expected.add("A" + (row + 1) + "='" + text + "'");
      }
      assertThat(cells(bytesOf(poi), ReadOptions.SHARED_STRINGS_MEMORY.name(), memory))
          .isEqualTo(expected);
    }
  }

  @Test
  void readsAll65536Rows() {
    Object[][] rows = new Object[65_536][];
    Arrays.setAll(rows, row -> Xlsx.row(row));
    assertThat(cells(Xls.of(rows).bytes())).hasSize(65_536).endsWith("A65536=65535.0");
  }

  @Test
  void followsTheDateSystemAndRedefinedFormats() {
    byte[] styles =
        join(
            record(0xE0, u16(0, 14)),
            record(0xE0, u16(0, 15)),
            record(0x41E, u16(15), text("0.0")));
    byte[] sheet = join(number(0, 0, 0, 366), number(0, 1, 1, 366), number(0, 2, 99, 366));
    assertThat(cells(book(styles, sheet))).containsExactly("A1=1900-12-31", "B1=366.0", "C1=366.0");
    assertThat(cells(book(join(record(0xFC, i32(0, 0)), styles, record(0x22, u16(1))), sheet)))
        .startsWith("A1=1905-01-01");
  }

  @Test
  void tellsTheKindAndVisibilityOfTabs() {
    byte[] empty = substream(WORKSHEET, record(0x81, u16(0x04C1)));
    byte[] file =
        workbook(
            NONE,
            NONE,
            new Biff.Tab("Chart", 0, 2, substream(CHART)),
            new Biff.Tab("Macro", 0, 1, substream(0x40)),
            new Biff.Tab("Dialog", 0, 0, substream(WORKSHEET, record(0x81, u16(0x04D1)))),
            new Biff.Tab("隠", 1, 0, empty),
            new Biff.Tab(" 001", 2, 0, empty));
    try (Workbook book = open(file)) {
      assertThat(book.sheets())
          .containsExactly(
              new Sheet(0, "Chart", Sheet.Visibility.VISIBLE, false),
              new Sheet(1, "Macro", Sheet.Visibility.VISIBLE, false),
              new Sheet(2, "Dialog", Sheet.Visibility.VISIBLE, false),
              new Sheet(3, "隠", Sheet.Visibility.HIDDEN, true),
              new Sheet(4, " 001", Sheet.Visibility.VERY_HIDDEN, true));
    }
  }

  @Test
  void cursorsAreIndependent() {
    byte[] file = Xls.of(Xlsx.row("a"), Xlsx.row("b")).sheet("T", Xlsx.row("c")).bytes();
    try (Workbook book = open(file);
        SheetCursor first = book.open(book.sheets().get(0))) {
      assertThat(requireNonNull(first.next()).text(0)).hasToString("a");
      assertThat(cells(book, book.sheets().get(1))).containsExactly("A1='c'");
      assertThat(requireNonNull(first.next()).text(0)).hasToString("b");
      assertThat(first.next()).isNull();
      assertThat(first.next()).isNull();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Workbook", "WORKBOOK", "Book", "BOOK"})
  void findsTheStreamUnderAnyOfItsNames(String name) {
    assertThat(cells(Compound.of(name, book(NONE, number(0, 0, 0, 1)), 512)))
        .containsExactly("A1=1.0");
  }

  @Test
  void readsASheetWithNoWorkbookAroundIt() {
    assertThat(cells(substream(WORKSHEET, number(1, 1, 0, 5)))).containsExactly("B2=5.0");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 60, -1})
  void findsSheetsWhosePositionsAreWrong(int position) {
    byte[] listing = record(0x85, i32(position), u8(0, 0, 1), narrow("S"));
    byte[] globals = substream(GLOBALS, listing, listing, record(0x42, u16(1200)), record(0x99));
    byte[] first = substream(WORKSHEET, substream(CHART), number(0, 0, 0, 1));
    byte[] second = substream(WORKSHEET, number(0, 0, 0, 2));
    assertThat(globals).as("one position is the first sheet's").hasSize(60);
    assertThat(cells(join(globals, first, second))).containsExactly("A1=1.0", "A1=2.0");
    assertThatThrownBy(() -> cells(join(globals, second)))
        .isInstanceOf(DamagedFileException.class)
        .hasMessageContaining("a.xls, S: the sheet is listed, but");
  }

  @Test
  void namesWhatItCannotRead() {
    assertRefused(workbook(record(0x2F, u16(0, 1, 2)), NONE, worksheet("S")), "encrypted");
    assertRefused(Compound.of("EncryptedPackage", NONE, 512), "encrypted");
    assertThatThrownBy(() -> open(Compound.of("WordDocument", NONE, 512)))
        .isInstanceOf(DamagedFileException.class)
        .hasMessageContaining("no workbook in it");
  }

  @Test
  void holdsToTheLimits() {
    byte[] file = Xls.of(Xlsx.row("a", "b".repeat(900))).sheet("T").bytes();
    String textBytes = ReadOptions.MAX_TEXT_BYTES.name();
    for (Option<Long> limit :
        List.of(ReadOptions.MAX_SHEETS, ReadOptions.MAX_STYLES, ReadOptions.MAX_SHARED_STRINGS)) {
      assertRefused(file, limit.name(), limit.name(), "1");
    }
    assertRefused(file, textBytes, textBytes, "800");
    byte[] half = text("c".repeat(500));
    byte[] wideRow =
        book(NONE, record(0x204, u16(0, 0, 0), half), record(0x204, u16(0, 1, 0), half));
    assertRefused(wideRow, "S!B1", textBytes, "800");
  }

  private static void assertRefused(byte[] file, String cause, String... options) {
    assertThatThrownBy(() -> cells(file, options))
        .isExactlyInstanceOf(SheafException.class)
        .hasMessageStartingWith("a.xls")
        .hasMessageContaining(cause);
  }

  private static byte[] bytesOf(HSSFWorkbook poi) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    poi.write(file);
    return file.toByteArray();
  }
}
