package dev.sheaf.workbook.xlsx;

import static dev.sheaf.testing.Xlsx.row;
import static dev.sheaf.workbook.xlsx.Reading.SHEET_PART;
import static dev.sheaf.workbook.xlsx.Reading.STRINGS_PART;
import static dev.sheaf.workbook.xlsx.Reading.assertDamaged;
import static dev.sheaf.workbook.xlsx.Reading.cells;
import static dev.sheaf.workbook.xlsx.Reading.edit;
import static dev.sheaf.workbook.xlsx.Reading.open;
import static dev.sheaf.workbook.xlsx.Reading.withRows;
import static dev.sheaf.workbook.xlsx.Reading.withStrings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Xlsx;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.Workbook;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What XML allows, beyond the way Excel writes it. */
class XmlSpellingTest {
  @Test
  void elementsAndTheLinkIdMayHaveAnyPrefix() {
    Xlsx book = Xlsx.of(row("a", LocalDate.of(2024, 3, 4)));
    for (String part : List.of(SHEET_PART, STRINGS_PART, "xl/workbook.xml", "xl/styles.xml")) {
      edit(
          book,
          part,
          xml ->
              xml.replaceAll("<(/?)(\\w)", "<$1x:$2")
                  .replace("xmlns=", "xmlns:x=")
                  .replace("xmlns:r=", "xmlns:d3=")
                  .replace("r:id", "d3:id"));
    }
    assertThat(cells(book)).containsExactly("A1='a'", "B1=2024-03-04");
  }

  @Test
  void lookAlikesOutsideTheirPlaceAreSkipped() {
    String stray =
        "<extLst><sheetData><row><c><v>9</v></c></row></sheetData><row/><c><v>9</v></c><v>9</v><f>1</f></extLst>";
    String sheet =
        stray
            + "<sheetData><row><c><v>1</v>"
            + stray
            + "</c><c>"
            + stray
            + "</c>"
            + stray
            + "</row>"
            + stray
            + "</sheetData>"
            + stray;
    assertThat(cells(new Xlsx().sheetXml("S", sheet))).containsExactly("A1=1");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,UTF-8,true",
    "UTF-16LE,UTF-16,true",
    "UTF-16BE,UTF-16,true",
    "UTF-16LE,UTF-16,false",
    "ISO-8859-1,ISO-8859-1,false",
    "windows-1252,windows-1252,false"
  })
  void eachPartHasItsOwnEncoding(String charset, String declared, boolean byteOrderMark) {
    // In Latin-1 these two letters are the bytes of one letter in UTF-8.
    Xlsx book = Xlsx.of(row("Ã©", new Xlsx.Raw("t=\"str\"", "<v>Ã©</v>")));
    book.parts()
        .forEach(
            (part, xml) ->
                book.part(
                    part,
                    ((byteOrderMark ? "\uFEFF" : "")
                            + new String(xml, UTF_8).replace("UTF-8", declared))
                        .getBytes(Charset.forName(charset))));
    assertThat(cells(book)).containsExactly("A1='Ã©'", "B1='Ã©'");
  }

  @Test
  void indentsQuotesCommentsAndEmptyElements() {
    String rows =
        """
        <row/>
        <row spans='1:3' r='3'>
          <c/>
          <c t='n' r = 'C3'>
            <v xml:space='preserve'>5</v>
          </c><!-- <c><v>6</v></c> -->
        </row>
        """;
    assertThat(cells(withRows(rows))).containsExactly("C3=5");
    assertThat(cells(new Xlsx().sheetXml("S", "<sheetData/>"))).isEmpty();
    assertThat(cells(new Xlsx().sheetXml("S", ""))).isEmpty();
  }

  @Test
  void textIsJoinedBeforeItIsUnescaped() {
    assertThat(
            cells(
                withStrings(
                    "<si><t>&lt;&#x1F600;&#233;</t></si>",
                    "<si><t>a<![CDATA[<&]]>_x00<!-- -->41&#95;</t></si>")))
        .containsExactly("A1='<😀é'", "B1='a<&A'");
  }

  @Test
  void textLongerThanTheFastLanesLargestBuffer() {
    String text = "é😀&".repeat(500_000);
    assertThat(
            cells(Xlsx.of(row("a", text, "b")))
                .equals(List.of("A1='a'", "B1='" + text + "'", "C1='b'")))
        .isTrue();
  }

  @Test
  void attributesAreUnescaped() {
    try (Workbook book =
        open(new Xlsx().sheet("R&D_x0021_", row(new Xlsx.Formatted(5, "0 \"days\""))).bytes())) {
      assertThat(book.sheets().get(0).name()).isEqualTo("R&D!");
      assertThat(cells(book, book.sheets().get(0))).containsExactly("A1=5");
    }
  }

  @Test
  void onlyEscapedCarriageReturnsAreReal() {
    assertThat(cells(withStrings("<si><t>a\r\nb\rc&#13;d_x000D_e</t></si>")))
        .containsExactly("A1='a\nb\nc\rd\re'");
  }

  @ParameterizedTest
  @CsvSource({
    "1,A1=TRUE hidden,FROM_1904",
    "true,A1=TRUE hidden,FROM_1904",
    "0,A1=FALSE,FROM_1900",
    "false,A1=FALSE,FROM_1900"
  })
  void booleansHaveTwoSpellings(String flag, String cell, DateSystem dates) {
    Xlsx book =
        withRows("<row hidden='" + flag + "'><c t='b'><v>" + flag + "</v></c></row>")
            .afterSheets("<workbookPr date1904='" + flag + "'/>");
    assertThat(cells(book)).containsExactly(cell);
    try (Workbook opened = open(book.bytes())) {
      assertThat(opened.dateSystem()).isEqualTo(dates);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {SHEET_PART, STRINGS_PART, "xl/workbook.xml", "xl/styles.xml", "_rels/.rels"})
  void aDoctypeIsRefused(String part) {
    assertDamaged(
        edit(Xlsx.of(row("a")), part, xml -> xml.replace("?>", "?><!DOCTYPE a [<!ENTITY b 'c'>]>")),
        "DOCTYPE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"&nbsp;", "a & b", "&#0;", "&#xD800;", "\u0001"})
  void textThatIsNoXmlIsDamage(String text) {
    assertDamaged(withStrings("<si><t>" + text + "</t></si>"), "sharedStrings.xml", "garbled");
  }

  @Test
  void partsThatAreNotNeededAreNotOpened() {
    Xlsx book =
        Xlsx.of(row(1))
            .sheetXml("Other", "<broken")
            .part(STRINGS_PART, "<broken")
            .part("xl/drawings/vmlDrawing1.vml", "<xml><br></xml>");
    assertThat(cells(book)).containsExactly("A1=1");
  }
}
