package dev.sheaf.mutation;

import static dev.sheaf.testing.Xlsx.row;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.testing.Compound;
import dev.sheaf.testing.EncryptedXls;
import dev.sheaf.testing.OldXls;
import dev.sheaf.testing.Packed;
import dev.sheaf.testing.Xls;
import dev.sheaf.testing.Xlsb;
import dev.sheaf.testing.Xlsx;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.poifs.crypt.EncryptionMode;

/** The workbooks that are mutated: small, and dense in what their parsers know. */
final class Fixtures {
  private static final String PASSWORD = "secret";
  private static final Object[][] ROWS = {
    row("name", "amount", "when", "ok"),
    row("Zoë <&>", 12, new Xlsx.Formatted(45_355.5, "d mmm yyyy h:mm:ss.00 AM/PM"), true),
    row(
        "1,234.5",
        new Xlsx.Formatted(-0.25, "[>1]#,##0.00;[Red](0.0%);\"nil\";@"),
        new Xlsx.Formatted(1.5, "[h]:mm"),
        false),
    row(
        "2024-03-04",
        new Xlsx.Formatted(2.75, "# ??/??"),
        new Xlsx.Formatted(12_345.678, "##0.0E+00"))
  };

  private Fixtures() {}

  static List<Fixture> all() throws Exception {
    List<Fixture> all = new ArrayList<>();
    all.add(Fixture.ofParts("plain.xlsx", xlsx().parts(), Xlsx::zip));
    all.add(
        Fixture.ofParts(
            "stored64.xlsx",
            xlsx().parts(),
            Containers::storedZip64,
            "sharedStringsMemory",
            "0",
            "fillMergedCells",
            "true",
            "headerRows",
            "2"));
    all.add(
        Fixture.ofStream(
            "biff8.xls", BinaryFixtures.biff8(), stream -> Compound.of("Workbook", stream, 512)));
    all.add(
        Fixture.ofParts(
            "ministream.xls",
            Map.of("Workbook", BinaryFixtures.biff8()),
            Containers::compound,
            "fillMergedCells",
            "true"));
    all.add(Fixture.ofParts("binary.xlsb", BinaryFixtures.xlsb(ROWS).parts(), Xlsx::zip));
    all.add(Fixture.ofParts("details.xlsb", Xlsb.withDetails().parts(), Xlsx::zip));
    all.add(
        Fixture.ofParts(
            "agile.xlsx",
            Containers.agileStreams(Xlsx.of(ROWS).bytes(), PASSWORD),
            Containers::compound,
            "workbookPassword",
            PASSWORD));
    all.add(Fixture.ofFile("biff2.xls", OldXls.of(2, ROWS).bytes()));
    all.add(Fixture.ofFile("biff3.xls", OldXls.of(3, ROWS).bytes()));
    all.add(Fixture.ofFile("biff4.xls", OldXls.of(4, ROWS).sheet("Two", row(1)).bytes()));
    all.add(
        Fixture.ofStream(
            "biff5.xls", OldXls.of(5, ROWS).records(), stream -> Compound.of("Book", stream, 512)));
    all.add(
        Fixture.ofFile(
            "xor5.xls",
            EncryptedXls.of(OldXls.of(5, ROWS), PASSWORD),
            "workbookPassword",
            PASSWORD));
    for (EncryptionMode mode : List.of(EncryptionMode.binaryRC4, EncryptionMode.cryptoAPI)) {
      // POI picks the salt, so a replay changes the same places of another cipher text.
      all.add(
          Fixture.ofFile(
              mode + ".xls",
              EncryptedXls.of(Xls.of(ROWS), mode, PASSWORD),
              "workbookPassword",
              PASSWORD));
    }
    all.add(
        Fixture.ofFile("html.xls", TextFixtures.HTML.getBytes(UTF_8), "fillMergedCells", "true"));
    all.add(Fixture.ofFile("archive.xls", TextFixtures.WEB_ARCHIVE.getBytes(UTF_8)));
    all.add(
        Fixture.ofFile(
            "xml2003.xls", TextFixtures.XML_2003.getBytes(UTF_8), "fillMergedCells", "true"));
    all.add(Fixture.ofFile("delimited.xls", TextFixtures.DELIMITED.getBytes(UTF_8)));
    all.add(
        Fixture.ofStream("utf16.xls.gz", TextFixtures.DELIMITED.getBytes(UTF_16), Packed::gzip));
    all.add(
        Fixture.ofStream(
            "delimited.xls.bz2", TextFixtures.DELIMITED.getBytes(UTF_8), Packed::bzip2));
    return all;
  }

  private static Xlsx xlsx() {
    String odd =
        """
        <dimension ref="A1:D9"/><sheetData><row r="1" spans="1:4"><c r="A1" t="inlineStr"><is><r><t>a_x000D_</t></r>\
        <r><t>&#233;&amp;</t></r><rPh><t>b</t></rPh></is></c><c t="str"><f>A1</f><v>text</v></c></row>\
        <row r="3" hidden="1"><c r="A3" t="e"><v>#N/A</v></c><c r="B3" t="d"><v>2024-03-04T13:05:00</v></c>\
        <c r="C3"><f t="shared" ref="C3:C4" si="0">1+1</f></c><c r="D3" s="1"/></row><!-- the general parser -->\
        <row><c t="s"><v>1</v></c><c s="2"><v><![CDATA[1.5E3]]></v></c><c t="b"><v>1</v></c></row></sheetData>\
        <mergeCells count="2"><mergeCell ref="A1:B1"/><mergeCell ref="A3:A4"/></mergeCells>\
        """;
    return Xlsx.of(ROWS)
        .editSheet("Sheet1", xml -> xml + "<tableParts><tablePart r:id=\"t1\"/></tableParts>")
        .sheetXml("Odd one", odd)
        .afterSheets(
            """
            <definedNames><definedName name="Data">Sheet1!$A$1:$D$4</definedName>\
            <definedName name="_xlnm.Print_Area" localSheetId="1">'Odd one'!$A:$C</definedName></definedNames>\
            """)
        .part(
            "xl/worksheets/_rels/sheet1.xml.rels",
            Xlsx.relationships(Xlsx.link("t1", "table", "../tables/table1.xml")))
        .part(
            "xl/tables/table1.xml",
            "<table xmlns=\""
                + Xlsx.MAIN
                + "\" "
                + """
                name="T" displayName="T" ref="A1:B4" headerRowCount="1" totalsRowCount="1"><tableColumns count="2">\
                <tableColumn id="1" name="name"/><tableColumn id="2" name="amount"/></tableColumns></table>\
                """);
  }
}
