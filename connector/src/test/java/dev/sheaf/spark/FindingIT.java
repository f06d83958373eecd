package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Logs;
import dev.sheaf.testing.Xlsx;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Headers of several rows, merges, footers, hidden rows, Excel tables and defined names. */
class FindingIT {
  @TempDir Path folder;

  private String save(Xlsx book) {
    return book.save(folder.resolve("book.xlsx"));
  }

  private static Xlsx merged(Xlsx book, String... ranges) {
    return book.editSheet(
        "Sheet1",
        xml ->
            xml
                + Stream.of(ranges)
                    .map(range -> "<mergeCell ref=\"" + range + "\"/>")
                    .collect(Collectors.joining("", "<mergeCells>", "</mergeCells>")));
  }

  @Test
  void levelsAreJoinedWithOrWithoutATitle() {
    Object[] upper = row("id", "2023", null, "2024", null);
    Object[] lower = row(null, "in", "out", "in", "out");
    String[] names = {"id", "2023_in", "2023_out", "2024_in", "2024_out"};
    Dataset<Row> plain =
        excel("headerRows", "2")
            .load(
                save(
                    merged(
                        Xlsx.of(upper, lower, row("a", "b", "c", "d", "e")),
                        "A1:A2",
                        "B1:C1",
                        "D1:E1")));
    assertThat(plain.columns()).containsExactly(names);
    assertThat(rows(plain)).containsExactly("a|b|c|d|e");
    Dataset<Row> titled =
        excel("headerRows", "2")
            .load(
                save(
                    merged(
                        Xlsx.of(row("Report"), upper, lower, row(1, 2, 3, 4, 5)),
                        "A1:E1",
                        "A2:A3",
                        "B2:C2",
                        "D2:E2")));
    assertThat(titled.columns()).containsExactly(names);
    assertThat(rows(titled)).containsExactly("1|2|3|4|5");
    assertThat(excel("headerRows", "0").load(folder.toString()).count()).isEqualTo(4);
  }

  @Test
  void mergedValuesAreRepeatedOnRequest() {
    String file =
        save(
            merged(
                Xlsx.of(
                    row("Report"),
                    row("k", "a", "b"),
                    row("x", 1),
                    row("stale", 2, 3),
                    row(),
                    row("y", 4, 5)),
                "A1:XFD1",
                "A3:A5",
                "B3:C3",
                "A6:A1048576"));
    assertThat(rows(excel("fillMergedCells", "true").load(file)))
        .containsExactly("x|1|1", "x|2|3", "x|null|null", "y|4|5");
    assertThat(
            rows(
                excel("fillMergedCells", "true", "header", "false", "dataAddress", "A4:B4")
                    .load(file)))
        .containsExactly("x|2");
    assertThat(rows(excel().load(file))).containsExactly("x|1|null", "stale|2|3", "y|4|5");
  }

  @Test
  void unitsAndFootersAreDroppedBeforeInference() {
    String file =
        save(
            Xlsx.of(
                row("k", "v"),
                row("name", "kg"),
                row("a", 1),
                row("b", 2),
                row("Total", 3),
                row(),
                row("made by", "export", "v2")));
    Dataset<Row> frame =
        excel("ignoreAfterHeader", "1", "skipFooterRows", "2", "inferSchema", "true").load(file);
    assertThat(frame.schema().simpleString()).isEqualTo("struct<k:string,v:int>");
    assertThat(Logs.warnings(() -> assertThat(rows(frame)).containsExactly("a|1", "b|2")))
        .isEmpty();
  }

  @Test
  void hiddenRowsAreLeftOutOnRequest() {
    String file =
        save(
            Xlsx.of(row("v"), row(1), row(2), row(), row(3))
                .editSheet(
                    "Sheet1", xml -> xml.replace("<row r=\"3\"", "<row hidden=\"true\" r=\"3\"")));
    assertThat(rows(excel().load(file))).containsExactly("1", "2", "3");
    assertThat(rows(excel("skipHiddenRows", "true", "keepUndefinedRows", "true").load(file)))
        .containsExactly("1", "null", "3");
  }

  @Test
  void sheetsLeftUnreadAreNamedOncePerRead() {
    Xlsx book =
        Xlsx.of(row("v"), row(1))
            .sheet("Blank")
            .sheet("More", row("v"))
            .sheet("Hid", row("v"))
            .state("Hid", "hidden");
    IntStream.range(0, 4).forEach(i -> book.save(folder.resolve(i + ".xlsx")));
    assertThat(Logs.warnings(() -> rows(excel().load(folder.toString()))))
        .singleElement()
        .asString()
        .contains("data in \"More\" too", "sheet=*");
    assertThat(Logs.warnings(() -> rows(excel("sheet", "0").load(folder.toString())))).isEmpty();
  }

  private String withNames() {
    String columns =
        "><tableColumns><tableColumn name=\"p\"/><tableColumn"
            + " name=\"q_x000a_r\"/></tableColumns></table>";
    return save(
        new Xlsx()
            .sheet("Front", row("f"), row(0))
            .sheet(
                "It's",
                row("title"),
                row(null, "a", "b", "note"),
                row(null, 1, 2),
                row(null, 3, 4),
                row(null, "Total", 6))
            .part(
                "xl/worksheets/_rels/sheet2.xml.rels",
                Xlsx.relationships(
                    Xlsx.link("r1", "table", "../tables/1.xml")
                        + Xlsx.link("r2", "table", "../tables/2.xml")))
            .part(
                "xl/tables/1.xml",
                "<table name=\"x\" displayName=\"Sales\" ref=\"B2:C5\" totalsRowCount=\"1\""
                    + columns)
            .part(
                "xl/tables/2.xml",
                "<table displayName=\"Bare\" ref=\"B3:C3\" headerRowCount=\"0\"" + columns)
            .afterSheets(
                "<definedNames><definedName"
                    + " name=\"Top\">'It''s'!$B$2:$B$3</definedName><definedName name=\"Top\""
                    + " localSheetId=\"0\">Front!$A:$A</definedName><definedName"
                    + " name=\"Tax2020\">'It''s'!$D$2</definedName><definedName"
                    + " name=\"_xlnm.Print_Area\""
                    + " localSheetId=\"1\">'It''s'!$C$2:$C$3</definedName><definedName"
                    + " name=\"Two\">Front!$A$1,Front!$B$2</definedName></definedNames>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "Sales;a|b 1|2 3|4",
        "sales[#All];a|b 1|2 3|4",
        "'It''s'!Sales;a|b 1|2 3|4",
        "Bare;p|q r 1|2",
        "Top;a 1",
        "Front!top;f 0",
        "Print_Area;b 2",
        "Tax2020;note"
      })
  void tablesAndNamesAreAddresses(String address, String expected) {
    Dataset<Row> frame = excel("dataAddress", address).load(withNames());
    assertThat(
            String.join("|", frame.columns()).replace('\n', ' ')
                + rows(frame).stream().map(row -> " " + row).collect(Collectors.joining()))
        .isEqualTo(expected);
  }

  @Test
  void namesThatAreNoRectangleOrAbsentAreExplained() {
    assertThat(failure(() -> excel("dataAddress", "Two").load(withNames())))
        .contains("\"Two\"", "several areas");
    assertThat(failure(() -> excel("dataAddress", "Sails").load(withNames())))
        .contains("Sails", "\"Front\"", "Sales, Bare, Top");
  }
}
