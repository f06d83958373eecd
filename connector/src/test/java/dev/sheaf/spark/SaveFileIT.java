package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static dev.sheaf.testing.Sparks.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Folders;
import dev.sheaf.testing.Logs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SaveFileIT {
  @TempDir Path folder;

  private String file() {
    return folder.resolve("report.xlsx").toString();
  }

  private static DataFrameWriter<Row> write(String query) {
    return spark().sql(query).write().format("excel");
  }

  private List<String> sheets(String file) {
    return rows(excel("operation", "listSheets").load(file).select("sheetName"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"report.xlsx", "report [1] 100%.XLS"})
  void oneFileHoldsTheRowsInOrder(String name) {
    String file = folder.resolve(name).toString();
    spark().range(0, 5000, 1, 7).orderBy(functions.desc("id")).write().format("excel").save(file);
    assertThat(Folders.files(folder)).containsExactly(name);
    assertThat(rows(excel().load(file)))
        .isEqualTo(LongStream.range(0, 5000).mapToObj(i -> String.valueOf(4999 - i)).toList());
    assertThat(failure(() -> write("select 1 a").save(file))).contains("already exists");
    excel().load(file).limit(1).write().format("excel").mode("overwrite").save(file);
    assertThat(rows(excel().load(file))).containsExactly("4999");
    assertThat(Folders.files(folder)).containsExactly(name);
  }

  @Test
  void partitionByGivesASheetPerValue() {
    spark()
        .sql(
            "select * from values ('a/b', 1), ('A?B', 2), (null, 3), ('a/b', 0), ('History', 4),"
                + " (repeat('x', 40), 5) as t(k, v)")
        .write()
        .format("excel")
        .partitionBy("k")
        .option("tableName", "Data")
        .save(file());
    assertThat(sheets(file()))
        .containsExactly("A_B", "History_", "a_b (2)", "x".repeat(31), "(blank)");
    assertThat(rows(excel("sheet", "a_b (2)").load(file()))).containsExactly("a/b|1", "a/b|0");
    assertThat(rows(excel("dataAddress", "Data_5").load(file()))).containsExactly("null|3");
    write("select explode(array(10, 9)) k").partitionBy("k").mode("overwrite").save(file());
    assertThat(sheets(file())).containsExactly("9", "10");
  }

  @Test
  void replacingTheSheetOfASimilarValueWarns() {
    write("select explode(array('a/b', 'c')) k").partitionBy("k").save(file());
    assertThat(
            Logs.warnings(
                () ->
                    write("select explode(array('a?b', 'c', 'd/e')) k")
                        .partitionBy("k")
                        .mode("append")
                        .option("ifSheetExists", "replace")
                        .save(file())))
        .singleElement()
        .asString()
        .contains("a_b", "\"a?b\"", "similar value");
    assertThat(rows(excel("sheet", "*").load(file()))).containsExactly("a?b", "c", "d/e");
  }

  @Test
  void anAppendThroughALinkChangesTheWorkbookBehindIt() throws IOException {
    Path real = folder.resolve("archive 100%/2024.xlsx");
    write("select 1 a").save(real.toString());
    Path link = Files.createSymbolicLink(Path.of(file()), folder.relativize(real));
    write("select 2 a").mode("append").save(file());
    assertThat(link).isSymbolicLink();
    assertThat(rows(excel().load(real.toString()))).containsExactly("1", "2");
    write("select 3 a").mode("overwrite").save(file());
    assertThat(rows(excel().load(file()))).containsExactly("3");
    assertThat(rows(excel().load(real.toString()))).containsExactly("1", "2");
    assertThat(Folders.files(folder)).containsExactly("archive 100%/2024.xlsx", "report.xlsx");
  }

  @Test
  void aNewXlsLogsNothingAboutItsMissingProperties() {
    assertThat(Logs.atInfo(() -> write("select 1 a").save(folder + "/a.xls")))
        .isNotEmpty()
        .noneMatch(line -> line.contains("SummaryInformation"));
  }

  @Test
  void appendAddsASheetOrRowsByName() {
    write("select 1 a, 'x' b").mode("append").save(file());
    write("select 'y' B, 2 a").mode("append").save(file());
    write("select 3 c").mode("append").option("sheet", "Other").save(file());
    assertThat(rows(excel("sheet", "*").load(file())))
        .containsExactly("1|x|null", "2|y|null", "null|null|3");
    assertThat(
            failure(
                () ->
                    write("select 4 c")
                        .mode("append")
                        .option("sheet", "other")
                        .option("ifSheetExists", "error")
                        .save(file())))
        .contains("ifSheetExists");
    write("select 5 d")
        .mode("append")
        .option("dataAddress", "0!A1")
        .option("ifSheetExists", "replace")
        .save(file());
    assertThat(rows(excel("sheet", "*").load(file()))).containsExactly("5|null", "null|3");
    assertThat(Folders.files(folder)).containsExactly("report.xlsx");
  }

  @Test
  void aFullSheetFailsOrSpillsOver() {
    String rows = "select id from range(5)";
    assertThat(failure(() -> write(rows).option("dataAddress", "A1048574").save(file())))
        .contains("is full", "spillOverSheets");
    assertThat(failure(() -> write(rows).option("dataAddress", "A1:A5").save(file())))
        .contains("do not fit dataAddress A1:A5");
    assertThat(folder).isEmptyDirectory();
    write(rows).option("dataAddress", "A1048574").option("spillOverSheets", "true").save(file());
    assertThat(sheets(file())).containsExactly("Sheet1", "Sheet1 (2)", "Sheet1 (3)");
    assertThat(rows(excel("sheet", "*").load(file()))).containsExactly("0", "1", "2", "3", "4");
  }

  @Test
  void singleFileOverridesTheName() {
    write("select 1 a").option("singleFile", "false").save(file());
    assertThat(Path.of(file())).isDirectory();
    assertThat(failure(() -> write("select 1 a").mode("append").save(file())))
        .contains("singleFile=false");
    write("select 2 a").mode("overwrite").save(file());
    write("select 3 a").option("singleFile", "true").save(folder + "/plain");
    assertThat(Folders.files(folder)).containsExactly("plain", "report.xlsx");
    assertThat(failure(() -> write("select 1 a").save(folder + "/a.xlsb"))).contains("only xlsx");
    assertThat(
            failure(
                () -> write("select 1 a").option("maxRecordsPerFile", 5).save(folder + "/a.xlsx")))
        .contains("maxRecordsPerFile");
  }

  @Test
  void aSessionsPasswordOpensButNeverEncrypts() {
    String open = folder + "/open.xlsx";
    write("select 1 a").option("workbookPassword", "pw").save(file());
    with(
        "spark.datasource.excel.workbookPassword",
        "pw",
        () -> {
          write("select 2 a").mode("append").save(file());
          write("select 3 a").save(open);
          assertThat(rows(excel().load(file()))).containsExactly("1", "2");
        });
    assertThat(rows(excel().load(open))).containsExactly("3");
    assertThat(failure(() -> excel().load(file()))).contains("needs a password");
  }

  @Test
  void whatWasWrittenReadsBackWithoutGuessing() {
    Dataset<Row> frame =
        spark()
            .sql(
                "select * from values (null, null, null), ('', '12', null), ('Total', '3', null),"
                    + " (null, null, null) as t(a, b, c)");
    frame.write().format("excel").option("dataAddress", "C3").save(file());
    Dataset<Row> back = excel("inferSchema", "true").load(file());
    assertThat(back.schema().simpleString()).isEqualTo("struct<a:string,b:string,c:string>");
    assertThat(Logs.warnings(() -> assertThat(rows(back)).isEqualTo(rows(frame)))).isEmpty();
    frame
        .select("c", "b")
        .write()
        .format("excel")
        .option("header", "false")
        .mode("overwrite")
        .save(file());
    assertThat(rows(excel("header", "false").load(file()))).isEqualTo(rows(frame.select("c", "b")));
  }

  @Test
  void overlongTextFailsByCellAndCutTimesWarn() {
    assertThat(
            failure(
                () -> write("select explode(array('a', repeat('x', 32768))) note").save(file())))
        .contains("A3", "note", "32");
    assertThat(
            Logs.warnings(
                () -> write("select timestamp'2024-01-01 00:00:00.123456' t").save(file())))
        .singleElement()
        .asString()
        .contains("microseconds");
  }
}
