package dev.sheaf.workbook.xlsb;

import static dev.sheaf.testing.Biff.f64;
import static dev.sheaf.testing.Biff.i32;
import static dev.sheaf.testing.Biff.join;
import static dev.sheaf.testing.Biff.u16;
import static dev.sheaf.testing.Biff.u8;
import static dev.sheaf.testing.Xlsb.cell;
import static dev.sheaf.testing.Xlsb.record;
import static dev.sheaf.testing.Xlsb.rowHeader;
import static dev.sheaf.testing.Xlsb.string;
import static dev.sheaf.testing.Xlsb.worksheet;
import static dev.sheaf.workbook.xls.Reading.cells;
import static dev.sheaf.workbook.xls.Reading.open;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Opened;
import dev.sheaf.testing.Xlsb;
import dev.sheaf.testing.Xlsx;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.DefinedName;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Workbook;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class XlsbWorkbookTest {
  private static final String SHEET = "xl/worksheets/sheet1.bin";
  private static final String STRINGS = "xl/sharedStrings.bin";

  private static Xlsb withRows(byte[]... records) {
    return new Xlsb().sheetPart("S", worksheet(join(records)));
  }

  private static Xlsb sample() {
    return Xlsb.of(
        Xlsx.row("name", "日本😀", null, ""),
        Xlsx.row(-7, 1.5, true, new Xlsx.Formatted(45355, "d/m/yy")));
  }

  @Test
  void valuesAndDatesInBothSystems() {
    assertThat(cells(sample().bytes()))
        .containsExactly(
            "A1='name'", "B1='日本😀'", "D1=''", "A2=-7.0", "B2=1.5", "C2=true", "D2=2024-03-04");
    assertThat(cells(sample().date1904().bytes())).endsWith("D2=2028-03-05");
  }

  @Test
  void formulasGiveTheirResultsAndRichTextItsCharacters() {
    byte[] formula = join(u16(0), i32(3), u8(0x1E, 1, 0), i32(0));
    Xlsb book =
        withRows(
            rowHeader(1_048_575, true),
            cell(8, 0, 0, string("f"), formula),
            cell(9, 1, 0, f64(2.5), formula),
            cell(10, 2, 0, u8(0), formula),
            cell(11, 3, 0, u8(7), formula),
            cell(1, 4, 0),
            cell(62, 5, 0, u8(1), string("rich\uD800"), i32(1), u16(0, 0)),
            cell(2, 16_383, 0, i32(1234 << 2 | 3)));
    assertThat(cells(book.bytes()))
        .containsExactly(
            "A1048576='f' hidden",
            "B1048576=2.5 hidden",
            "C1048576=false hidden",
            "D1048576=#DIV/0! hidden",
            "F1048576='rich\uFFFD' hidden",
            "XFD1048576=12.34 hidden");
  }

  @Test
  void shortCellsFollowTheCellBefore() {
    Xlsb book =
        withRows(
            rowHeader(0, false),
            cell(1, 1, 0),
            record(13, i32(0, 5 << 2 | 2)),
            record(12, i32(0)),
            record(14, i32(0), u8(42)),
            record(15, i32(0), u8(1)),
            record(16, i32(0), f64(0.5)),
            record(17, i32(0), string("t")),
            rowHeader(1, false),
            rowHeader(2, false),
            record(18, i32(0, 0)),
            record(61, i32(0), u8(0), string("r")));
    book.sharedString("s");
    assertThat(cells(book.bytes()))
        .containsExactly("C1=5.0", "E1=#N/A", "F1=true", "G1=0.5", "H1='t'", "A3='s'", "B3='r'");
  }

  @Test
  void flagsAboveTheStyleAreNoPartOfIt() {
    Xlsb book = withRows(rowHeader(0, false), cell(5, 0, 1 << 24 | 1, f64(45355)));
    book.style("yyyy-mm-dd");
    assertThat(cells(book.bytes())).containsExactly("A1=2024-03-04");
  }

  @Test
  void unknownRecordsOfAnySizeAreSkippedWhole() {
    byte[] unknown = record(5000, cell(5, 0, 0, f64(9)), record(132), new byte[3_000_000]);
    Xlsb book = withRows(rowHeader(0, false), unknown, cell(5, 1, 0, f64(1))).afterSheets(unknown);
    assertThat(cells(book.bytes(), "maxTextBytes", "1000")).containsExactly("B1=1.0");
  }

  @Test
  void longTextsSpillAndAreHeldToTheLimits() {
    String text = "é".repeat(100_000);
    byte[] file = Xlsb.of(Xlsx.row("a", text, "b")).bytes();
    assertThat(cells(file, "sharedStringsMemory", "1"))
        .containsExactly("A1='a'", "B1='" + text + "'", "C1='b'");
    assertThatThrownBy(() -> cells(file, "maxTextBytes", "1000"))
        .hasMessageContainingAll("limit", "maxTextBytes");
    assertThatThrownBy(() -> cells(file, "maxSharedStrings", "2"))
        .hasMessageContaining("maxSharedStrings");
    assertThatThrownBy(() -> cells(sample().bytes(), "maxStyles", "1"))
        .hasMessageContaining("maxStyles");
    assertThatThrownBy(() -> cells(sample().sheet("T").bytes(), "maxSheets", "1"))
        .hasMessageContaining("maxSheets");
  }

  @Test
  void tabsKeepTheirStateAlsoInTheLayoutOfTheBetas() {
    byte[] file =
        sample()
            .sheet("T")
            .state("Sheet1", 1)
            .state("T", 2)
            .afterSheets(
                record(156, i32(0, 0, 3), string("rId1"), string("Beta")),
                record(156, i32(2, 4, -1), string("Module")))
            .bytes();
    try (Workbook book = open(file)) {
      assertThat(book.sheets())
          .map(sheet -> sheet.name() + " " + sheet.visibility() + " " + sheet.isWorksheet())
          .containsExactly(
              "Sheet1 hidden true",
              "T veryHidden true",
              "Beta visible true",
              "Module veryHidden false");
    }
  }

  @Test
  void aPartThatIsCutOffAnywhereFails() {
    for (String part : List.of(SHEET, STRINGS, "xl/workbook.bin", "xl/styles.bin")) {
      byte[] whole = sample().parts().get(part);
      for (int length = 0; length < whole.length; length++) {
        byte[] file = sample().part(part, Arrays.copyOf(whole, length)).bytes();
        assertThatThrownBy(() -> cells(file))
            .isInstanceOf(DamagedFileException.class)
            .hasMessageContaining("cut off");
      }
    }
  }

  @Test
  void aWrongChecksumFailsAlsoWhenTheRestIsSkipped() {
    for (String part : List.of(SHEET, STRINGS)) {
      byte[] file = sample().bytes();
      file[new String(file, ISO_8859_1).lastIndexOf(part) - 30] ^= 1;
      assertThatThrownBy(() -> cells(file)).hasMessageContaining("checksum");
      try (Workbook book = open(file);
          SheetCursor cursor = book.open(book.sheets().get(0))) {
        assertThat(cursor.next().text(0)).hasToString("name");
        assertThatThrownBy(cursor::skipRest).hasMessageContaining("checksum");
      }
    }
  }

  @Test
  void cellsWithoutAPlaceFail() {
    byte[] first = rowHeader(0, false);
    Map.of(
            "outside",
            withRows(cell(5, 0, 0, f64(1))),
            "last row",
            withRows(rowHeader(1 << 20, false)),
            "last column",
            withRows(first, cell(5, 1 << 14, 0, f64(1))),
            "too short",
            withRows(first, cell(6, 0, 0, i32(Integer.MAX_VALUE))),
            "S!A1",
            withRows(first, cell(7, 0, 0, i32(9))))
        .forEach(
            (cause, book) ->
                assertThatThrownBy(() -> cells(book.bytes()))
                    .isInstanceOf(DamagedFileException.class)
                    .hasMessageContaining(cause));
  }

  @Test
  void garbageGivesRowsOrOurOwnError() {
    Random random = new Random(1);
    List<String> names =
        List.of(SHEET, STRINGS, "xl/workbook.bin", "xl/styles.bin", "xl/tables/table1.bin");
    int failures = 0;
    for (int mutant = 0; mutant < 2000; mutant++) {
      Map<String, byte[]> parts = annotated().parts();
      byte[] part = parts.get(names.get(mutant % names.size()));
      for (int i = 0; i < 2; i++) {
        part[random.nextInt(part.length)] = (byte) (random.nextBoolean() ? 0xFF : random.nextInt());
      }
      try (Workbook book = open(Xlsx.zip(parts))) {
        book.definedNames();
        book.tables();
        for (Sheet sheet : book.worksheets()) {
          book.mergedRanges(sheet);
          try (SheetCursor cursor = book.open(sheet)) {
            for (SheetRow row = cursor.next(); row != null; row = cursor.next()) {
              for (int cell = 0; cell < row.size(); cell++) {
                assertThat(row.isText(cell) ? row.text(cell) : row.format(cell)).isNotNull();
              }
            }
          }
        }
      } catch (SheafException e) {
        failures++;
      }
    }
    assertThat(failures).isBetween(100, 1900);
  }

  @Test
  void mergesNamesAndTables() {
    try (Workbook book = open(annotated().bytes())) {
      Sheet first = book.sheets().get(0);
      Sheet second = book.sheets().get(1);
      assertThat(book.mergedRanges(first)).containsExactly(range("C1:D2"));
      assertThat(book.definedNames())
          .containsExactly(
              new DefinedName("Block", null, new Area(second, range("B3:D9"))),
              new DefinedName("Print_Area", first, new Area(second, range("A:B"))),
              new DefinedName("One", null, new Area(second, range("C2:C2"))),
              new DefinedName("Elsewhere", null, null),
              new DefinedName("Constant", null, null));
      assertThat(book.tables())
          .containsExactly(
              new NamedTable("Sales", new Area(first, range("A1:B4")), 1, 1, List.of("x", "y")));
    }
  }

  private static CellRange range(String text) {
    return CellRange.parse(text).orElseThrow();
  }

  private static byte[] name(String name, int scope, byte[]... tokens) {
    return record(
        39,
        i32(0),
        u8(0),
        i32(scope),
        string(name),
        i32(join(tokens).length),
        join(tokens),
        i32(0, -1));
  }

  private static Xlsb annotated() {
    Xlsb book = new Xlsb();
    byte[] rows =
        join(
            rowHeader(0, false),
            cell(7, 0, 0, i32(book.sharedString("x"))),
            cell(6, 1, book.style("0.0"), string("y")));
    return book.sheetPart("S", worksheet(rows, record(176, i32(0, 1, 2, 3))))
        .sheet("T")
        .afterSheets(
            record(355, string("rId9")),
            record(357),
            record(362, i32(2, 0, 1, 1, 1, 1, 1)),
            name("Block", -1, u8(0x3B), u16(1), i32(2, 8), u16(1, 3)),
            name("Print_Area", 0, u8(0x3B), u16(1), i32(0, 1_048_575), u16(0, 1)),
            name("One", -1, u8(0x5A), u16(1), i32(1), u16(2)),
            name("Elsewhere", -1, u8(0x3A), u16(0), i32(1), u16(2)),
            name("Constant", -1, u8(0x1F), f64(1)))
        .part(
            "xl/worksheets/_rels/sheet1.bin.rels",
            Xlsx.relationships(Xlsx.link("t", "table", "../tables/table1.bin")).getBytes(UTF_8))
        .part(
            "xl/tables/table1.bin",
            join(
                record(343, i32(0, 3, 0, 1, 0, 1, 1, 1), new byte[32], i32(-1), string("Sales")),
                record(347, new byte[24], i32(-1), string("x")),
                record(347, new byte[24], string("y"), i32(-1)),
                record(344)));
  }

  @Test
  void commentsLinksAndFillsAreRead() {
    assertThat(Opened.of("a.xlsb", Xlsb.withDetails().bytes()).details(0))
        .containsExactly(
            "A1 |https://example.com/#top|",
            "B1 |https://example.com/#top|010203",
            "C1 ||FFFF00",
            "D1 ||4472C4",
            "E1 ||2F5597",
            "B2 see||010203 hidden");
    byte[] formula = withRows(rowHeader(0, false), cell(9, 0, 0, f64(1))).bytes();
    assertThat(Opened.of("a.xlsb", formula).details(0)).containsExactly("no formulas");
  }
}
