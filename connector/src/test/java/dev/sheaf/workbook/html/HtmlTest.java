package dev.sheaf.workbook.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Opened;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DamagedFileException;
import java.nio.charset.Charset;
import java.util.Base64;
import org.junit.jupiter.api.Test;

class HtmlTest {
  private static final String DATA =
      "<table><tr><th>a<th>b<th>c<th>d<tr><td>1<td>2<td>3<td>4</table>";

  @Test
  void textIsWhatABrowserShows() {
    Opened page =
        Opened.xls(
            """

             <TABLE><tr><td> a
             <b>b</b>c <td>x<br>
             y<br><td>&nbsp;<td>R&amp;D&nbsp;&#x20AC;<td><p>1<p>2<script>no</script><td>007</TABLE>
            """);
    assertThat(page.rows()).containsExactly("1:a bc|x\ny||R&D\u00A0€|1\n2|007");
    assertThat(page.warnings()).isEmpty();
  }

  @Test
  void spansPlaceCellsAndAreMerges() {
    Opened page =
        Opened.xls(
            "<table><thead><tr><th rowspan=9>a<th"
                + " colspan='2'>b<tr><th>c<th>d<tfoot><tr><td>sum<tbody><tr><td>1<td"
                + " rowspan=2>2<td>3<tr style='display: none'><td>4<td>5</table>");
    assertThat(page.rows()).containsExactly("1:a|b", "2:|c|d", "3:1|2|3", "4:4||5 hidden", "5:sum");
    assertThat(page.merges())
        .containsExactlyInAnyOrder(
            new CellRange(0, 0, 1, 0), new CellRange(0, 1, 0, 2), new CellRange(2, 1, 3, 1));
  }

  @Test
  void tablesAreSheetsButTitlesAndDetachedHeadersStayWithTheirData() {
    Opened page =
        Opened.xls(
            "<table><tr><td>Report<tr><td>May</table>"
                + DATA
                + "<table><tr><th>x<th>y</table><div><table><tr><td>8<td>9<tr><td>6<td>7</table></div>");
    assertThat(page.sheetNames()).containsExactly("Sheet1", "Sheet2");
    assertThat(page.rows(0)).containsExactly("1:Report", "2:May", "4:a|b|c|d", "5:1|2|3|4");
    assertThat(page.rows(1)).containsExactly("1:x|y", "2:8|9", "3:6|7");
  }

  @Test
  void aLayoutTableGivesWayToTheDataInIt() {
    Opened page = Opened.xls("<table><tr><td>Menu<td><table><tr><td>" + DATA + "</table></table>");
    assertThat(page.rows(0)).containsExactly("1:a|b|c|d", "2:1|2|3|4");
    assertThat(page.rows(1)).containsExactly("1:Menu");
  }

  @Test
  void aSmallTableInACellIsItsText() {
    Opened page =
        Opened.xls(
            "<table><tr><td>a<td>b<tr><td><table><tr><td>1<td>kg<tr><td>2</table><td>x</table>");
    assertThat(page.sheetNames()).hasSize(1);
    assertThat(page.rows()).containsExactly("1:a|b", "2:1 kg\n2|x");
  }

  @Test
  void untidyMarkupLosesNoRow() {
    Opened page =
        Opened.xls(
            "Notice:"
                + " x<br><font><table><form><tr><td><b>a<td>b</tr>stray<div>c</div><td>1<td>2</font><tbody><tr><td>3<td>4</table></html>");
    assertThat(page.rows()).containsExactly("1:a|b", "2:1|2", "3:3|4");
  }

  @Test
  void excelsAttributesGiveTypesAndNames() {
    Opened page =
        Opened.xls(
            """
            <html><head><style><!-- .xl1 {mso-number-format:"Short Date";} --></style>
            <!--[if gte mso 9]><xml><x:ExcelWorksheet><x:Name>R&amp;D</x:Name></x:ExcelWorksheet></xml><![endif]-->
            </head><body><table x:str><tr><td x:num="1234.56">1,235<td x:num>7<td class=xl1 x:num="45355">3/4/24
            <td style='mso-number-format:"dd\\\\\\/mm"' x:num="45355">04/03<td x:str="'007 ">007<td x:bool="TRUE">WAHR
            <td x:err="#N/A">#NV<td x:num>n/a</table></body></html>\
            """);
    assertThat(page.sheetNames()).containsExactly("R&D");
    assertThat(page.rows())
        .containsExactly(
            "1:#1234.56|#7.0|#2024-03-04T00:00:00Z|#2024-03-04T00:00:00Z|007 |#true|##N/A|n/a");
  }

  @Test
  void theDeclaredEncodingCounts() {
    String page =
        "<meta http-equiv=Content-Type content='text/html;"
            + " charset=windows-1251'><table><tr><td>Да</table>";
    assertThat(Opened.of("a.xls", page.getBytes(Charset.forName("windows-1251"))).rows())
        .containsExactly("1:Да");
    Opened mislabelled = Opened.xls(page);
    assertThat(mislabelled.rows()).containsExactly("1:Да");
    assertThat(mislabelled.warnings()).contains("declares windows-1251", "charset");
  }

  @Test
  void noCutPassesInSilence() {
    String page = "<html><body>" + DATA.replace("<tr><td>", "</tr><tr><td>") + DATA + "</body>";
    for (int length = 1; length < page.length(); length++) {
      try {
        assertThat(Opened.xls(page.substring(0, length)).warnings())
            .as("cut at %d", length)
            .contains("may be cut off");
      } catch (DamagedFileException e) {
        assertThat(e).hasMessageContaining("a.xls");
      }
    }
    assertThatThrownBy(() -> Opened.xls("<table><tr><td>12")).hasMessageContaining("is cut off");
  }

  @Test
  void aWebArchiveGivesItsSheets() {
    String archive =
        """
        MIME-Version: 1.0
        Content-Type: multipart/related;
         boundary="B"

        --B
        Content-Type: text/html; charset="windows-1252"

        <html><!--<x:ExcelWorksheet><x:Name>One</x:Name><x:ExcelWorksheet><x:Name>Two</x:Name>-->
        <frameset><frame src="sheet001.htm"><noframes><body>No frames</body></noframes></frameset></html>
        --B
        Content-Transfer-Encoding: quoted-printable
        Content-Type: text/html

        <html><body><table><tr><td colspan=3D2>caf=E9 =
        noir<td>x</table></body></html>
        --B
        Content-Transfer-Encoding: base64
        Content-Type: text/html

        """
            + Base64.getMimeEncoder().encodeToString(DATA.getBytes(UTF_8))
            + "\n";
    Opened page = Opened.xls(archive + "--B--\n");
    assertThat(page.sheetNames()).containsExactly("One", "Two");
    assertThat(page.rows(0)).containsExactly("1:café noir||x");
    assertThat(page.rows(1)).containsExactly("1:a|b|c|d", "2:1|2|3|4");
    assertThatThrownBy(() -> Opened.xls(archive)).hasMessageContaining("cut off");
  }

  @Test
  void limitsBoundARowAndNotThePage() {
    assertThat(
            Opened.xls(
                    "<table>" + "<tr><td>a<td>b</tr>\n".repeat(20_000) + "</table>",
                    "maxTextBytes",
                    "1000")
                .rows())
        .hasSize(20_000);
    assertThatThrownBy(
            () -> Opened.xls("<table><tr><td>" + "x".repeat(100_000), "maxTextBytes", "1000"))
        .hasMessageContaining("maxTextBytes");
    assertThatThrownBy(() -> Opened.xls("<div>".repeat(5000) + DATA))
        .hasMessageContaining("maxNestingDepth");
    assertThatThrownBy(() -> Opened.xls(DATA.repeat(3), "maxSheets", "2"))
        .hasMessageContaining("maxSheets");
  }

  @Test
  void whatExcelAddsForBrowsersIsNoPartOfAValue() {
    Opened page =
        Opened.xls(
            """
            <table><tr><td>16<![if !supportAnnotations]><span class=msocomspan1><a class=msocomanch href="#_msocom_1">[1]</a></span><![endif]>
            <td>a<span style='mso-spacerun:yes'>&nbsp;&nbsp; </span>b&nbsp;c
            <td><ruby>東京<span style='display:none'><rt>トウキョウ</rt></span></ruby></table>
            """);
    assertThat(page.rows()).containsExactly("1:16|a   b\u00A0c|東京");
    assertThat(page.details(0)).containsExactly("no comments");
  }

  @Test
  void exportersSpellTextAsFormulasAndFields() {
    Opened page =
        Opened.xls(
            "<table><tr><td>=\"007\"<td>=\"a\"&amp;\"b\"<td><input value=12><input type=hidden"
                + " value=x><td x:num x:fmla='=1+1'></table>");
    assertThat(page.rows()).containsExactly("1:007|=\"a\"&\"b\"|12|#uncalculated");
    assertThat(page.details(0)).containsExactly("no formulas");
  }

  @Test
  void aRuleHoldsForEachOfItsClasses() {
    assertThat(
            Opened.xls(
                    "<style>.D, td.e {MSO-NUMBER-FORMAT:'Short Date'}</style><table><tr><td class=d"
                        + " x:num>45355</table>")
                .rows())
        .containsExactly("1:#2024-03-04T00:00:00Z");
  }

  @Test
  void anEmptySheetKeepsItsName() {
    String names =
        "<x:ExcelWorksheet><x:Name>Cover</x:Name><x:ExcelWorksheet><x:Name>Data</x:Name><x:ExcelWorksheet><x:Name>Spare</x:Name>";
    String empty = "<table><tr><td></td></tr></table>";
    Opened page = Opened.xls("<!--" + names + "-->" + empty + DATA + empty);
    assertThat(page.sheetNames()).containsExactly("Cover", "Data", "Spare");
    assertThat(page.rows(0)).isEmpty();
    assertThat(page.rows(1)).hasSize(2);
  }

  @Test
  void commentsLinksAndFillsAreRead() {
    Opened page =
        Opened.xls(
            """
            <style><!-- th {background-color:#abc} /* marked */ .x {mso-background-source:auto; background:Yellow} --></style>
            <table><tr><th>a<th class=x><a href="https://example.com/?a&amp;b">b</a>
            <tr bgcolor=00ff00><td>1<td style="background: rgb(1, 2, 3) !important">2
            <tr><td><a class="comment-indicator"></a><div class="comment">why</div>3<td style="background:none">4
            <tr hidden><td bgcolor=red><comment>two
            lines</comment></table>
            """);
    assertThat(page.rows()).containsExactly("1:a|b", "2:1|2", "3:3|4");
    assertThat(page.details(0))
        .containsExactly(
            "A1 ||AABBCC",
            "B1 |https://example.com/?a&b|FFFF00",
            "A2 ||00FF00",
            "B2 ||010203",
            "A3 why||",
            "A4 two\nlines||FF0000 hidden");
    assertThat(Opened.xls("<table><tr><td bgcolor=linen>1</table>").details(0))
        .containsExactly("no fill colours");
  }

  @Test
  void anIsoEncodingStandsForTheWindowsOneThatExtendsIt() {
    String page = "<meta charset=iso-8859-9><table><tr><td>ş €</table>";
    assertThat(Opened.of("a.xls", page.getBytes(Charset.forName("windows-1254"))).rows())
        .containsExactly("1:ş €");
  }

  @Test
  void textThatOnlyFlowsOverEmptyCellsIsNoMerge() {
    Opened page =
        Opened.xls(
            "<table><tr><td colspan=2 style='mso-ignore:colspan'>long<td>c<tr><td"
                + " colspan=3>merged</table>");
    assertThat(page.rows()).containsExactly("1:long||c", "2:merged");
    assertThat(page.merges()).containsExactly(new CellRange(1, 0, 1, 2));
  }

  @Test
  void valuesThatWereNotEscapedLoseNothingInSilence() {
    String page = "<table><tr><td>a<td>b<tr><td>1<td>?<tr><td>2<td>y</table>";
    assertThatThrownBy(() -> Opened.xls(page.replace("?", "<!-- x")))
        .isInstanceOf(DamagedFileException.class)
        .hasMessageContaining("never closed");
    assertThat(Opened.xls(page.replace("?", "a <title> tag")).warnings())
        .contains("1 of the 3 <tr> tags");
    Opened address = Opened.xls(page.replace("?", "Bob <bob@example.com>"));
    assertThat(address.rows()).contains("2:1|Bob");
    assertThat(address.warnings()).contains("!B2", "<bob@example.com>");
    Opened sound =
        Opened.xls(
            page.replace(
                    "?",
                    "<center><nobr><u><strike>x</strike></u></nobr><o:p></o:p></center><select><option>1<option>2</select>")
                + "<!-- <table><tr><td> --><script>'<tr> <!--'</script>");
    assertThat(sound.rows()).contains("2:1|x1");
    assertThat(sound.warnings()).isEmpty();
  }

  @Test
  void aCommentMarkInAStyleSheetOpensNoComment() {
    String page = "<style><!-- td {}</style>" + DATA;
    assertThat(Opened.xls(page).rows()).hasSize(2);
    assertThatThrownBy(() -> Opened.xls(page.replace("</table>", "")))
        .hasMessageContaining("is cut off");
  }

  @Test
  void anEmptyTableIsAnEmptySheet() {
    assertThat(Opened.xls("<h1>Report</h1><table><thead></thead><!-- none --></table>").rows())
        .isEmpty();
  }
}
