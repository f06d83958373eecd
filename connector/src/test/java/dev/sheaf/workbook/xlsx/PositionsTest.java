package dev.sheaf.workbook.xlsx;

import static dev.sheaf.testing.Xlsx.row;
import static dev.sheaf.workbook.xlsx.Reading.assertDamaged;
import static dev.sheaf.workbook.xlsx.Reading.cells;
import static dev.sheaf.workbook.xlsx.Reading.edit;
import static dev.sheaf.workbook.xlsx.Reading.open;
import static dev.sheaf.workbook.xlsx.Reading.warnings;
import static dev.sheaf.workbook.xlsx.Reading.withCells;
import static dev.sheaf.workbook.xlsx.Reading.withRows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Xlsx;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which sheets a workbook has, and where their cells lie. */
class PositionsTest {
  private static final String WORKBOOK = "xl/workbook.xml";

  @Test
  void orderComesFromTheListAndThePartFromTheLink() {
    Xlsx book = new Xlsx().sheet("First", row(1)).sheet("Second", row(2));
    edit(
        book,
        WORKBOOK,
        xml ->
            xml.replace("rId1", "swap")
                .replace("rId2", "rId1")
                .replace("swap", "rId2")
                .replace("sheetId=\"1\"", "sheetId=\"9\""));
    try (Workbook opened = open(book.bytes())) {
      assertThat(opened.sheets()).extracting(Sheet::name).containsExactly("First", "Second");
      assertThat(cells(opened, opened.sheets().get(0))).containsExactly("A1=2");
    }
  }

  @Test
  void chartsAndModulesAreNoWorksheetsAndAMissingPartFailsOnlyItsSheet() {
    Xlsx book = new Xlsx().sheet("Chart").sheet("Module").sheet("Data", row(1)).sheet("Lost");
    edit(
        book,
        "xl/_rels/workbook.xml.rels",
        xml -> xml.replaceFirst("/worksheet\"", "/chartsheet\"").replace("sheet4", "gone"));
    edit(book, WORKBOOK, xml -> xml.replace("rId2", ""));
    try (Workbook opened = open(book.bytes())) {
      assertThat(opened.worksheets()).extracting(Sheet::name).containsExactly("Data", "Lost");
      assertThat(cells(opened, opened.sheets().get(2))).containsExactly("A1=1");
      assertThatThrownBy(() -> opened.open(opened.sheets().get(3)))
          .hasMessageContainingAll("Lost", "gone.xml is missing");
    }
  }

  @Test
  void namesAndStatesAreAsWritten() {
    Xlsx book =
        new Xlsx()
            .sheet("001", row(1))
            .sheet(" it's! ")
            .sheet("Q1")
            .state("001", "hidden")
            .state("Q1", "veryHidden");
    try (Workbook opened = open(book.bytes())) {
      assertThat(opened.sheets())
          .extracting(sheet -> sheet.name() + ":" + sheet.visibility())
          .containsExactly("001:hidden", " it's! :visible", "Q1:veryHidden");
      assertThat(cells(opened, opened.sheets().get(0))).containsExactly("A1=1");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"A1", "A1:XFD1048576", "nonsense"})
  void dimensionAndSpansAreOnlyHints(String dimension) {
    String sheet =
        "<dimension ref='"
            + dimension
            + "'/><sheetData><row r='5' spans='1:1'><c r='D5'><v>1</v></c></row></sheetData>";
    assertThat(cells(new Xlsx().sheetXml("S", sheet))).containsExactly("D5=1");
  }

  @Test
  void aMissingReferenceCountsOnFromThePreviousOne() {
    String rows =
        "<row><c/><c><v>1</v></c><c"
            + " r='E1'/><c><v>2</v></c></row><row/><row><c><v>3</v></c></row><row"
            + " r='9'/><row><c><v>4</v></c></row><row><c"
            + " r='B20'><v>5</v></c></row><row><c><v>6</v></c></row>";
    assertThat(cells(withRows(rows)))
        .containsExactly("B1=1", "F1=2", "A3=3", "A10=4", "B20=5", "A21=6");
  }

  @Test
  void aRowsNumberMayBeSpeltAsAFloat() {
    assertThat(cells(withRows("<row r='3.0'><c><v>1</v></c></row>"))).containsExactly("A3=1");
    assertDamaged(withRows("<row r='3.5'><c><v>1</v></c></row>"), "3.5");
  }

  @Test
  void aLinkFromTheRootMayLackItsSlash() {
    Xlsx book = Xlsx.of(row(1));
    edit(book, "xl/_rels/workbook.xml.rels", xml -> xml.replace("Target=\"", "Target=\"xl/"));

    assertThat(cells(book)).containsExactly("A1=1");
  }

  @Test
  void mergedRangesCountOnEitherSideOfTheRows() {
    String sheet =
        "<mergeCells><mergeCell"
            + " ref='A1:B1'/></mergeCells><sheetData><row><c><v>1</v></c></row></sheetData><mergeCells><mergeCell"
            + " ref='A2:B2'/></mergeCells>";

    try (Workbook opened = open(new Xlsx().sheetXml("S", sheet).bytes())) {
      assertThat(opened.mergedRanges(opened.sheets().get(0)))
          .extracting(CellRange::reference)
          .containsExactly("A1:B1", "A2:B2");
    }
  }

  @Test
  void rowsNumberedFromZeroMoveDownWithAWarning() {
    Xlsx book =
        withRows("<row r='0'><c r='A0'><v>1</v></c></row><row r='1'><c r='A1'><v>2</v></c></row>");
    assertThat(cells(book)).containsExactly("A1=1", "A2=2");
    assertThat(warnings(book)).singleElement().asString().contains("book.xlsx, S", "from 0");
  }

  @Test
  void aRowZeroAfterOtherRowsFails() {
    assertDamaged(
        withRows("<row r='1'><c><v>1</v></c></row><row r='0'><c><v>2</v></c></row>"), "numbered 0");
  }

  @Test
  void rowsThatRepeatOrRunBackwardsKeepTheirData() {
    String rows =
        "<row r='3'><c r='B3'><v>1</v></c><c r='A3'><v>2</v></c></row><row r='3'><c"
            + " r='C3'><v>3</v></c></row><row r='1'><c r='A1'><v>4</v></c><c"
            + " r='A2'><v>5</v></c></row>";
    assertThat(cells(withRows(rows))).containsExactly("A3=2", "B3=1", "C3=3", "A1=4", "A2=5");
  }

  @Test
  void aRepeatedCellWarns() {
    Xlsx book = withCells("<c r='A1'><v>1</v></c><c r='A1'><v>2</v></c>");
    assertThat(cells(book)).containsExactly("A1=2");
    assertThat(warnings(book)).singleElement().asString().contains("S!A1", "twice");
  }

  @Test
  void cellsAtAndBeyondTheEndOfTheGridAreKept() {
    String rows =
        "<row r='1048576'><c"
            + " r='XFD1048576'><v>1</v></c><c><v>2</v></c></row><row><c><v>3</v></c></row>";
    assertThat(cells(withRows(rows))).containsExactly("XFD1048576=1", "XFE1048576=2", "A1048577=3");
  }

  @Test
  void positionsThatCannotBePlacedFail() {
    assertDamaged(withCells("<c r='1A'><v>1</v></c>"), "the address \"1A\"");
    assertDamaged(withRows("<row r='-1'/>"), "the number \"-1\"");
    assertDamaged(withCells("<c r='ZZZ1'/><c><v>1</v></c>"), "more cells than a sheet has columns");
  }

  @Test
  void styledCellsWithoutValuesAreNoRows() {
    byte[] file =
        withRows("<row r='1' s='1'><c r='XFD1' s='1'/></row><row r='1048576'><c s='1'></c></row>")
            .bytes();
    try (Workbook book = open(file);
        SheetCursor cursor = book.open(book.sheets().get(0))) {
      assertThat(cursor.next()).isNull();
      assertThat(cursor.next()).as("asked again").isNull();
    }
  }

  @Test
  void mergesFiltersAndHiddenRowsTakeNothingAway() {
    String sheet =
        "<sheetData><row hidden='1'><c><v>1</v></c><c><v>2</v></c></row></sheetData><autoFilter"
            + " ref='A1:B1'/><mergeCells><mergeCell ref='A1:C1'/></mergeCells>";
    assertThat(cells(new Xlsx().sheetXml("S", sheet)))
        .containsExactly("A1=1 hidden", "B1=2 hidden");
  }
}
