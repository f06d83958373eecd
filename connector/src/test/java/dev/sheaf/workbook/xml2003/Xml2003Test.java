package dev.sheaf.workbook.xml2003;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Opened;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.DefinedName;
import dev.sheaf.workbook.Sheet;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class Xml2003Test {
  private static final String BOOK =
      """

      <?xml version="1.0" encoding="UTF-16"?>
      <?mso-application progid="Excel.Sheet"?>
      <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
      <Styles><Style ss:ID="d"><NumberFormat ss:Format="Short Date"/></Style><Style ss:ID="e" ss:Parent="d"/>
      <Style ss:ID="t"><NumberFormat ss:Format="[h]:mm"/></Style><Style ss:ID="p"><NumberFormat ss:Format="Standard"/></Style></Styles>
      <Names><NamedRange ss:Name="Box" ss:RefersTo="='It''s'!R2C1:R4C3"/><NamedRange ss:Name="Rate" ss:RefersTo="=0.2"/></Names>
      <Worksheet ss:Name="It's"><Table><Column ss:Index="2" ss:StyleID="e"/>
      <Row><Cell ss:MergeAcross="1" ss:MergeDown="1"><Data ss:Type="String"> é&#10;b</Data></Cell>
      <Cell><Comment><Data>note</Data></Comment><ss:Data ss:Type="String"><B>ri</B>ch</ss:Data></Cell></Row>
      <Row ss:Span="1"/>
      <Row ss:Hidden="1"><Cell ss:StyleID="p"><Data ss:Type="Number">1.5</Data></Cell><Cell><Data ss:Type="Number">45355</Data></Cell>
      <Cell ss:Index="4"><Data Type="Boolean">1</Data></Cell></Row>
      <Row ss:Index="9"><Cell><Data ss:Type="DateTime">2024-03-04T13:05:00.000</Data></Cell>
      <Cell ss:StyleID="t"><Data ss:Type="DateTime">1900-01-01T12:00:00.000</Data></Cell>
      <Cell><Data ss:Type="Error">#N/A</Data></Cell><Cell ss:Formula="=1+1"/></Row></Table></Worksheet>
      <Worksheet ss:Name="Secret"><Table><Row><Cell><Data ss:Type="String">x</Data></Cell></Row></Table>
      <WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>\
      """;

  @Test
  void cellsHaveTheirPlacesAndTypes() {
    for (byte[] bytes : List.of(BOOK.getBytes(UTF_8), BOOK.getBytes(StandardCharsets.UTF_16))) {
      Opened file = Opened.of("a.xls", bytes);
      assertThat(file.rows())
          .containsExactly(
              "1: é\nb||rich",
              "4:#1.5|#2024-03-04T00:00:00Z||#true hidden",
              "9:#2024-03-04T13:05:00Z|#1.5|##N/A|#uncalculated");
      assertThat(file.rows(1)).containsExactly("1:x");
      assertThat(file.warnings()).isEmpty();
    }
  }

  @Test
  void sheetsMergesAndNamesAreKnown() {
    Opened file = Opened.xls(BOOK);
    List<Sheet> sheets = file.book().sheets();
    assertThat(sheets)
        .extracting(Sheet::visibility)
        .containsExactly(Sheet.Visibility.VISIBLE, Sheet.Visibility.HIDDEN);
    assertThat(file.merges()).containsExactly(new CellRange(0, 0, 1, 1));
    assertThat(file.book().definedNames())
        .containsExactly(
            new DefinedName("Box", null, new Area(sheets.get(0), new CellRange(1, 0, 3, 2))),
            new DefinedName("Rate", null, null));
  }

  @Test
  void cutsDoctypesAndPlacesOffTheSheetAreDamage() {
    for (String damaged :
        List.of(
            BOOK.substring(0, BOOK.indexOf("<Worksheet ss:Name=\"Secret")),
            BOOK.replace("<Workbook ", "<!DOCTYPE Workbook [<!ENTITY a 'b'>]><Workbook "),
            BOOK.replace("Index=\"4\"", "Index=\"16385\""),
            BOOK.replace("Index=\"9\"", "Index=\"x\""))) {
      assertThatThrownBy(() -> Opened.xls(damaged).rows()).isInstanceOf(DamagedFileException.class);
    }
  }

  @Test
  void cellsWithoutAnIndexPassOverThoseMergedFromAbove() {
    String cell = "<Cell><Data ss:Type='String'>x</Data></Cell>";
    Opened file =
        Opened.xls(BOOK.replace("<Row ss:Span=\"1\"/>", ("<Row>" + cell + "</Row>").repeat(2)));
    assertThat(file.rows()).contains("2:||x", "3:x");
    assertThat(file.warnings()).isEmpty();
    Opened doubtful =
        Opened.xls(BOOK.replace("<Row ss:Span=\"1\"/>", "<Row><Cell/>" + cell + "</Row>"));
    assertThat(doubtful.rows()).contains("2:|||x");
    assertThat(doubtful.warnings()).contains("!C2", "merged");
  }

  @Test
  void commentsLinksAndFillsAreRead() {
    Opened file =
        Opened.xls(
            BOOK.replace(
                    "<Style ss:ID=\"d\">",
                    "<Style ss:ID=\"d\"><Interior ss:Color='#ffcc00' ss:Pattern='Solid'/>")
                .replace(
                    "<Style ss:ID=\"p\">",
                    "<Style ss:ID=\"p\"><Interior ss:Color='#ffcc00' ss:Pattern='Gray25'"
                        + " ss:PatternColor='#0000FF'/>")
                .replace("<Style ss:ID=\"t\">", "<Style ss:ID=\"t\" ss:Parent='d'><Interior/>")
                .replace("<Cell ss:Index=\"4\">", "<Cell ss:Index=\"4\" ss:HRef='#Secret!A1'>")
                .replace(
                    "<Row ss:Index=\"9\">",
                    "<Row ss:Hidden='1'><Cell"
                        + " ss:Index='2'><Comment><Data><B>on</B>ly</Data></Comment></Cell></Row><Row"
                        + " ss:Index='9'>"));
    assertThat(file.details(0))
        .containsExactly(
            "C1 note||",
            "A4 ||0000FF",
            "B4 ||FFCC00",
            "D4 |#Secret!A1|",
            "B5 only||FFCC00 hidden",
            "no formulas");
    assertThat(file.details(1)).isEmpty();
  }

  @Test
  void aFaultIsNamedByItsLine() {
    long line = BOOK.substring(BOOK.indexOf("<?xml"), BOOK.indexOf(">x<")).lines().count();
    assertThatThrownBy(() -> Opened.xls(BOOK.replace(">x<", ">R & D<")))
        .hasMessageContaining("near line " + line + " ");
  }
}
