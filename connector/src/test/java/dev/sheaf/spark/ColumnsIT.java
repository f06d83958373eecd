package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Logs;
import dev.sheaf.testing.Xlsx;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Naming columns, and binding them across files and to schemas. */
class ColumnsIT {
  @TempDir Path folder;

  private String save(Object[]... rows) {
    return Xlsx.of(rows).save(folder.resolve("book.xlsx"));
  }

  @Test
  void namesAreTrimmedAndMadeDistinct() {
    String file =
        save(
            row(" id ", null, "x", "X", 2024, LocalDate.of(2024, 3, 4), "x2", "_c1"),
            row(1, 2, 3, 4, 5, 6, 7, 8, 9));
    assertThat(excel().load(file).columns())
        .containsExactly("id", "_c1_", "x2_", "X3", "2024", "2024-03-04", "x2", "_c1", "_c8");
    assertThat(rows(excel().load(file))).containsExactly("1|2|3|4|5|6|7|8|9");
  }

  @Test
  void emptySheetsAndLoneHeadersGiveNoRows() {
    assertThat(excel().load(save()).count()).isZero();
    Dataset<Row> header = excel("inferSchema", "true").load(save(row("a", "b")));
    assertThat(header.schema().simpleString()).isEqualTo("struct<a:string,b:string>");
    assertThat(rows(header)).isEmpty();
  }

  @Test
  void emptyMarginsArePassedOverUnlessAStartCellIsGiven() {
    String file = save(row(), row(null, "a", "b"), row(null, 1, 2));
    assertThat(excel().load(file).columns()).containsExactly("a", "b");
    assertThat(excel("dataAddress", "A2").load(file).columns()).containsExactly("_c0", "a", "b");
    assertThat(rows(excel("dataAddress", "A1", "header", "false").load(file)))
        .containsExactly("null|a|b", "null|1|2");
    assertThat(
            Logs.warnings(
                () -> assertThat(excel("dataAddress", "A1").load(file).count()).isEqualTo(2)))
        .singleElement()
        .asString()
        .contains("Sheet1!A1", "header row is empty", "A2");
  }

  @Test
  void aLateWideRowCountsUnderInferenceAndWarnsOtherwise() {
    Object[][] rows = new Object[1500][];
    Arrays.setAll(rows, i -> i == 0 ? row("a") : i == 1400 ? row(i, "late") : row(i));
    String file = save(rows);
    assertThat(rows(excel("inferSchema", "true").load(file).where("_c1 is not null")))
        .containsExactly("1400|late");
    assertThat(rows(excel("header", "false").load(file).where("_c1 is not null")))
        .containsExactly("1400|late");
    assertThat(Logs.warnings(() -> assertThat(excel().load(file).collectAsList()).hasSize(1499)))
        .singleElement()
        .asString()
        .contains("Sheet1!B1401", "beyond the schema");
  }

  @Test
  void aStrayCellFarAwayNeitherWidensTheTableNorAddsARow() {
    String file =
        Xlsx.of(row("a"), row(1))
            .editSheet(
                "Sheet1",
                xml ->
                    xml.replace(
                        "</sheetData>",
                        "<row r=\"1048576\"><c r=\"XFD1048576\"><v>7</v></c></row></sheetData>"))
            .save(folder.resolve("stray.xlsx"));
    assertThat(
            Logs.warnings(
                () ->
                    assertThat(rows(excel("inferSchema", "true").load(file))).containsExactly("1")))
        .singleElement()
        .asString()
        .contains("XFD1048576");
  }

  @Test
  void emptyRowsAreKeptOnlyOnRequest() {
    String file = save(row("a"), row(1), row(), row(""), row(2), row(""));
    assertThat(rows(excel().load(file))).containsExactly("1", "2");
    assertThat(
            rows(
                excel(
                        "keepUndefinedRows",
                        "true",
                        "columnNameOfRowNumber",
                        "n",
                        "columnNameOfSheet",
                        "s")
                    .load(file)))
        .containsExactly("1|Sheet1|1", "2|Sheet1|null", "3|Sheet1|null", "4|Sheet1|2");
    assertThat(rows(excel("columnNameOfRowNumber", "n").schema("a int, n long").load(file)))
        .containsExactly("1|1", "2|4");
    assertThat(failure(() -> excel("columnNameOfSheet", "A").load(file)))
        .contains("already has a column", "columnNameOfSheet");
  }

  @Test
  void shuffledRowsArePutInOrder() {
    String file =
        new Xlsx()
            .sheetXml(
                "S",
                "<sheetData><row r=\"3\"><c r=\"A3\"><v>3</v></c></row><row r=\"1\"><c"
                    + " r=\"A1\"><v>1</v></c></row><row r=\"3\"><c"
                    + " r=\"B3\"><v>4</v></c></row></sheetData>")
            .save(folder.resolve("odd.xlsx"));
    assertThat(rows(excel("header", "false").load(file))).containsExactly("1|null", "3|4");
  }

  @Test
  void filesAreCombinedByName() {
    Xlsx.of(row("a", "b"), row(1, "x")).save(folder.resolve("1.xlsx"));
    Xlsx.of(row("c", "A "), row(true, 2.5)).save(folder.resolve("2.xlsx"));
    Dataset<Row> union =
        excel("inferSchema", "true", "enforceSchema", "true").load(folder.toString());
    assertThat(union.schema().simpleString()).isEqualTo("struct<a:double,b:string,c:boolean>");
    assertThat(rows(union)).containsExactly("1.0|x|null", "2.5|null|true");
    StructType stored = (StructType) DataType.fromJson(union.schema().json());
    assertThat(rows(excel().schema(stored).load(folder.toString()))).isEqualTo(rows(union));
  }

  @Test
  void aGivenSchemaBindsByNameWhereTheNamesFit() {
    String file = save(row("a", "B", "c"), row(1, 2, 3));
    assertThat(rows(excel().schema("c int, b int, z int, a int").load(file)))
        .containsExactly("3|2|null|1");
    assertThat(
            Logs.warnings(
                () ->
                    assertThat(rows(excel().schema("c int, a int").load(file)))
                        .containsExactly("3|1")))
        .singleElement()
        .asString()
        .contains("[B] are not read");
  }

  @Test
  void otherNamesBindByPositionUnlessColumnsWouldSwap() {
    String file = save(row("a", "b"), row(1, 2));
    assertThat(
            Logs.warnings(
                () ->
                    assertThat(rows(excel().schema("a int, y int").load(file)))
                        .containsExactly("1|2")))
        .singleElement()
        .asString()
        .contains("[a, b]", "[a, y]", "by position");
    assertThat(failure(() -> excel().schema("b int, y int").load(file).count()))
        .contains("book.xlsx", "[a, b]", "[b, y]", "enforceSchema");
    assertThat(rows(excel("enforceSchema", "true").schema("b int, a int").load(file)))
        .containsExactly("1|2");
    assertThat(
            failure(
                () -> excel("enforceSchema", "false").schema("x int, y int").load(file).count()))
        .contains("does not match");
    assertThat(
            failure(
                () ->
                    excel("enforceSchema", "false")
                        .schema("a int, b int, c int")
                        .load(file)
                        .count()))
        .contains("[a, b, c]");
  }

  @Test
  void renamedFieldsLoseTheirMark() {
    String file = save(row("a", "b"), row(1, 2));
    assertThat(rows(excel().schema(excel().load(file).toDF("x", "y").schema()).load(file)))
        .containsExactly("1|2");
  }

  @Test
  void aBlankCornerCellBindsByPosition() {
    assertThat(
            rows(
                excel()
                    .schema("k int, a int, b int")
                    .load(save(row(null, "a", "b"), row(1, 2, 3)))))
        .containsExactly("1|2|3");
  }
}
