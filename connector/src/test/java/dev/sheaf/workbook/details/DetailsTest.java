package dev.sheaf.workbook.details;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Contexts;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.Formula;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.open.Workbooks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetailsTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void givesWhatPoiWrote(boolean isXlsx) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (var book = WorkbookFactory.create(isXlsx)) {
      var sheet = book.createSheet("S");
      var row = sheet.createRow(0);
      var helper = book.getCreationHelper();
      Cell cell = row.createCell(0);
      cell.setCellFormula("SUM($B1:C$2)");
      var style = book.createCellStyle();
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
      style.setFillForegroundColor(IndexedColors.GOLD.getIndex());
      cell.setCellStyle(style);
      var outside = helper.createHyperlink(HyperlinkType.URL);
      outside.setAddress("https://example.com/a?b=c");
      cell.setHyperlink(outside);
      var inside = helper.createHyperlink(HyperlinkType.DOCUMENT);
      inside.setAddress("S!C3");
      row.createCell(1).setCellValue("go");
      row.getCell(1).setHyperlink(inside);
      var comment = sheet.createDrawingPatriarch().createCellComment(helper.createClientAnchor());
      comment.setString(helper.createRichTextString("see"));
      comment.setAddress(4, 2);
      book.write(file);
    }
    try (Workbook book = Workbooks.open(ByteSource.of(file.toByteArray()), Contexts.of("book"));
        DetailCursor cells = book.open(book.sheets().get(0), EnumSet.allOf(Detail.class))) {
      assertThat(cells.next()).isNotNull();
      assertThat(cells.missing()).isEmpty();
      assertThat(cells.formula(0, 0)).isEqualTo(new Formula("SUM($B1:C$2)", null));
      assertThat(cells.fill(0, 0)).isEqualTo("FFCC00");
      assertThat(cells.fill(0, 1)).isNull();
      assertThat(cells.link(0, 0)).isEqualTo("https://example.com/a?b=c");
      assertThat(cells.link(0, 1)).isEqualTo("#S!C3");
      assertThat(cells.comments()).isEqualTo(Map.of(CellAddress.key(4, 2), "see"));
    }
  }

  @Test
  void anUnknownPatternIsNoFill() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      Cell cell = book.createSheet().createRow(0).createCell(0);
      cell.setCellValue(1);
      book.getInternalWorkbook()
          .getExFormatAt(cell.getCellStyle().getIndex())
          .setAdtlFillPattern((short) 54);
      book.write(file);
    }

    try (Workbook book = Workbooks.open(ByteSource.of(file.toByteArray()), Contexts.of("book"));
        DetailCursor cells = book.open(book.sheets().get(0), EnumSet.of(Detail.FILL))) {
      assertThat(cells.next()).isNotNull();
      assertThat(cells.fill(0, 0)).isNull();
    }
  }

  @Test
  void theNarrowestLinkOfACellWins() {
    Links links = new Links();
    links.add(new CellRange(0, 0, 1, 1), "block", "");
    links.add(new CellRange(0, 0, 0, 1), "row", "");
    links.add(new CellRange(0, 0, 0, 0), "cell", "");
    assertThat(Arrays.asList(links.at(0, 0), links.at(0, 1), links.at(1, 1), links.at(0, 2)))
        .containsExactly("cell", "row", "block", null);
  }

  /** Shades that Excel's colour picker shows for its Office theme. */
  @ParameterizedTest
  @CsvSource({
    "4472C4,0.7999816888943144,DAE3F3",
    "4472C4,-0.249977111117893,2F5597",
    "FFFFFF,-0.1499984740745262,D9D9D9"
  })
  void tintsByLightness(String color, double tint, String shade) {
    assertThat(Colors.spell(Colors.tint(Integer.parseInt(color, 16), tint))).isEqualTo(shade);
  }
}
