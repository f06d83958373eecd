package dev.sheaf.workbook.xls;

import static dev.sheaf.testing.Biff.join;
import static dev.sheaf.testing.Biff.record;
import static dev.sheaf.testing.Biff.u16;
import static dev.sheaf.testing.Biff.u8;
import static dev.sheaf.workbook.xls.Reading.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sheaf.testing.OldXls;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DefinedName;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Workbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;

class XlsAreasTest {
  @Test
  void listsMergedCellsAcrossRecords() throws IOException {
    try (HSSFWorkbook poi = new HSSFWorkbook()) {
      HSSFSheet sheet = poi.createSheet();
      List<CellRange> expected = new ArrayList<>();
      for (int row = 0; row < 3000; row += 2) {
        sheet.addMergedRegionUnsafe(new CellRangeAddress(row, row + 1, 2, 5));
        expected.add(new CellRange(row, 2, row + 1, 5));
      }
      try (Workbook book = open(poi.getBytes())) {
        assertThat(book.mergedRanges(book.sheets().get(0))).isEqualTo(expected);
      }
    }
  }

  @Test
  void onlyANameOfOneRectangleHasAnArea() throws IOException {
    try (HSSFWorkbook poi = new HSSFWorkbook()) {
      poi.createSheet("A");
      poi.createSheet("B");
      define(poi, "block", -1, "B!$B$2:$D$40000");
      define(poi, "block", 0, "A!C3");
      define(poi, "列", -1, "A!$B:$C");
      define(poi, "several", -1, "A!$A$1,A!$C$3");
      define(poi, "deep", -1, "A:B!$A$1");
      define(poi, "constant", -1, "42");
      define(poi, "lost", -1, "#REF!");
      poi.setPrintArea(1, "$A$1:$B$2");
      try (Workbook book = open(poi.getBytes())) {
        Sheet a = book.sheets().get(0);
        Sheet b = book.sheets().get(1);
        assertThat(book.definedNames())
            .containsExactlyInAnyOrder(
                new DefinedName("block", null, area(b, "B2:D40000")),
                new DefinedName("block", a, area(a, "C3:C3")),
                new DefinedName("列", null, area(a, "B:C")),
                new DefinedName("several", null, null),
                new DefinedName("deep", null, null),
                new DefinedName("constant", null, null),
                new DefinedName("lost", null, null),
                new DefinedName("Print_Area", b, area(b, "A1:B2")));
      }
    }
  }

  @Test
  void readsTheNamesOfExcel5() {
    byte[] reference = join(u8(0x3B), u16(0xFFFF, 0, 0, 0, 0, 1, 1, 1, 4), u8(2, 3));
    byte[] name =
        record(0x18, u16(0x20), u8(0, 1), u16(reference.length, 1, 1, 0, 0), u8(6), reference);
    try (Workbook book =
        open(new OldXls(5).sheet("A").sheet("B").records(record(0x17, u8(1, 3, 'B')), name))) {
      Sheet b = book.sheets().get(1);
      assertThat(book.definedNames())
          .containsExactly(new DefinedName("Print_Area", b, area(b, "C2:D5")));
    }
  }

  @Test
  void readsTheTablesThatExcelWrote() throws IOException {
    Path file = Path.of(System.getProperty("sheaf.corpus", ""), "readxl", "deaths.xls");
    assumeTrue(Files.exists(file), "the corpus is absent");
    try (Workbook book = open(Files.readAllBytes(file))) {
      List<String> columns =
          List.of("Name", "Profession", "Age", "Has kids", "Date of birth", "Date of death");
      assertThat(book.tables())
          .containsExactly(
              new NamedTable("Table1", area(book.sheets().get(0), "A5:F15"), 1, 0, columns),
              new NamedTable("Table13", area(book.sheets().get(1), "A5:F15"), 1, 0, columns));
    }
  }

  private static Area area(Sheet sheet, String range) {
    return new Area(sheet, CellRange.parse(range).orElseThrow());
  }

  private static void define(HSSFWorkbook poi, String name, int scope, String formula) {
    HSSFName defined = poi.createName();
    defined.setSheetIndex(scope);
    defined.setNameName(name);
    defined.setRefersToFormula(formula);
  }
}
