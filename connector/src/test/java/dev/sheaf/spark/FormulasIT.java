package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.rows;
import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Logs;
import dev.sheaf.testing.Xls;
import dev.sheaf.testing.Xlsx;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormulasIT {
  @TempDir Path folder;

  private static Xlsx.Raw formula(String text) {
    return new Xlsx.Raw("", "<f>" + Xlsx.escape(text) + "</f>");
  }

  @Test
  void formulasNeverCalculatedNameTheOption() {
    String file =
        Xlsx.of(Xlsx.row("a"), Xlsx.row(1), Xlsx.row(formula("A2"))).save(folder.resolve("a.xlsx"));
    assertThat(Logs.warnings(() -> rows(excel().load(file))))
        .anyMatch(text -> text.contains("A3") && text.contains("evaluateFormulas"));
  }

  @Test
  void recalculatedValuesAreInferredWhateverTheJvmsLocaleAndZone() {
    String file =
        Xlsx.of(
                Xlsx.row("n", "twice", "text", "day"),
                Xlsx.row(
                    1234.5,
                    formula("A2*2"),
                    formula("UPPER(\"i \")&TEXT(A2,\"#,##0.00\")"),
                    formula("\"on \"&TEXT(EDATE(DATE(2018,10,4),1),\"d mmm yyyy hh:mm\")")))
            .save(folder.resolve("a.xlsx"));
    var frame = excel("evaluateFormulas", "true", "inferSchema", "true").load(file);
    assertThat(frame.schema().catalogString())
        .isEqualTo("struct<n:double,twice:int,text:string,day:string>");
    assertThat(rows(frame)).containsExactly("1234.5|2469|I 1,234.50|on 4 Nov 2018 00:00");
  }

  private String annotated() {
    return Xlsx.of(Xlsx.row(1))
        .sheetXml(
            "Sheet1",
            """
            <sheetData>
            <row r="1"><c r="A1" s="1"><v>0.5</v></c><c r="B1"><f t="shared" si="0" ref="B1:B2">A1*$A$1</f><v>9</v></c></row>
            <row r="2" hidden="1"><c r="A2" t="b"><v>1</v></c><c r="B2"><f t="shared" si="0"/></c></row>
            <row r="3" hidden="1"><c r="C3" s="1"/></row>
            <row r="4"><c r="A4" t="e"><f t="array" ref="A4:B4">1/{0,1}</f><v>#DIV/0!</v></c><c r="B4"><v>1</v></c></row>
            </sheetData>
            <hyperlinks><hyperlink ref="A1:A2" location="Sheet1!B4"/></hyperlinks>\
            """)
        .part(
            "xl/styles.xml",
            Xlsx.root(
                "styleSheet",
                """
                <fills><fill><patternFill patternType="none"/></fill>
                <fill><patternFill patternType="solid"><fgColor theme="0" tint="-0.15"/></patternFill></fill></fills>
                <cellXfs><xf/><xf numFmtId="9" fillId="1"/></cellXfs>\
                """))
        .part(
            "xl/theme.xml",
            "<theme><themeElements><clrScheme><dk1><srgbClr val=\"000000\"/></dk1>"
                + "<lt1><sysClr lastClr=\"FFFFFF\"/></lt1></clrScheme></themeElements></theme>")
        .part(
            "xl/worksheets/_rels/sheet1.xml.rels",
            Xlsx.relationships(
                Xlsx.link("a", "comments", "../notes.xml")
                    + Xlsx.link("b", "threadedComment", "../threads.xml")))
        .part(
            "xl/notes.xml",
            Xlsx.root(
                "comments",
                """
                <commentList><comment ref="A1"><text><t>[Threaded comment]</t></text></comment>
                <comment ref="C3"><text><r><t>em</t></r><r><t>pty</t></r></text></comment></commentList>\
                """))
        .part(
            "xl/threads.xml",
            """
            <ThreadedComments><threadedComment ref="A1"><text>why?</text></threadedComment>
            <threadedComment ref="A1"><text>so</text></threadedComment></ThreadedComments>\
            """)
        .save(folder.resolve("a.xlsx"));
  }

  @Test
  void readCellsGivesEachCellWithItsDetails() {
    var cells = excel("operation", "readCells").load(annotated());
    assertThat(cells.columns())
        .containsExactly(
            "file",
            "sheet",
            "row",
            "column",
            "address",
            "type",
            "value",
            "displayText",
            "numberFormat",
            "formula",
            "comment",
            "link",
            "fillColor");
    assertThat(rows(cells.drop("file", "sheet")))
        .containsExactly(
            "1|1|A1|number|0.5|50%|0%|null|why?\nso|#Sheet1!B4|D9D9D9",
            "1|2|B1|number|9|9|General|=A1*$A$1|null|null|null",
            "2|1|A2|boolean|TRUE|TRUE|General|null|null|#Sheet1!B4|null",
            "2|2|B2|blank|null|null|General|=A2*$A$1|null|null|null",
            "3|3|C3|blank|null|null|null|null|empty|null|D9D9D9",
            "4|1|A4|error|#DIV/0!|#DIV/0!|General|{=1/{0,1}}|null|null|null",
            "4|2|B4|number|1|1|General|{=1/{0,1}}|null|null|null");
    assertThat(cells.count()).isEqualTo(7);
  }

  @Test
  void readCellsHonoursTheOptionsOfATable() {
    var cells =
        excel(
                "operation",
                "readCells",
                "sheet",
                "She*",
                "dataAddress",
                "B1:C4",
                "skipHiddenRows",
                "true",
                "evaluateFormulas",
                "true")
            .load(annotated());
    assertThat(rows(cells.select("sheet", "address", "value", "formula")))
        .containsExactly("Sheet1|B1|0.25|=A1*$A$1", "Sheet1|B4|1|{=1/{0,1}}");
  }

  @Test
  void xlsGoesThroughTheBundledObjectModel() {
    String file = Xls.of(Xlsx.row("a", 2)).save(folder.resolve("a.xls"));
    var cells = excel("operation", "readCells", "evaluateFormulas", "true").load(file);
    assertThat(
            Logs.warnings(
                () ->
                    assertThat(rows(cells.select("address", "type", "value", "fillColor")))
                        .containsExactly("A1|string|a|null", "B1|number|2|null")))
        .isEmpty();
  }
}
