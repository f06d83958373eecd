package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static dev.sheaf.testing.Sparks.with;
import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Folders;
import dev.sheaf.testing.Logs;
import dev.sheaf.testing.Xlsx;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Session-catalog tables and temporary views. */
class SqlIT {
  @TempDir Path folder;

  private List<String> sql(String statement) {
    return rows(spark().sql(statement.replace("$dir", folder.toString())));
  }

  @AfterEach
  void drop() {
    spark().catalog().dropTempView("v");
    sql("drop table if exists t");
  }

  @Test
  void aManagedTableTakesInsertsAndOverwrites() {
    sql("create table t (id int, day date) using excel");
    assertThat(sql("select * from t")).isEmpty();
    sql("insert into t values (1, date'2024-03-04'), (null, null)");
    sql("insert into t (day, id) values (null, 2)");
    assertThat(sql("select * from t order by id"))
        .containsExactly("null|null", "1|2024-03-04", "2|null");
    sql("insert overwrite t values (3, null)");
    assertThat(
            sql(
                "select id, _metadata.sheet, _metadata.row, _metadata.file_name like '%.xlsx' from"
                    + " t"))
        .containsExactly("3|Sheet1|2|true");
  }

  @Test
  void partitionedTables() {
    sql(
        "create table t using excel partitioned by (p) options (sheet 'Data') as select id, cast(id"
            + " % 2 as int) p from range(4)");
    sql("insert overwrite t partition (p = 1) values (9)");
    assertThat(sql("select * from t order by id")).containsExactly("0|0", "2|0", "9|1");
    with(
        "spark.sql.sources.partitionOverwriteMode",
        "dynamic",
        () -> sql("insert overwrite t values (7, 0), (8, 2)"));
    assertThat(sql("select * from t order by id")).containsExactly("7|0", "8|2", "9|1");
    spark()
        .range(2)
        .selectExpr("id", "5 p")
        .write()
        .format("excel")
        .partitionBy("p")
        .mode("overwrite")
        .saveAsTable("t");
    spark()
        .range(1)
        .selectExpr("id", "6 p")
        .write()
        .format("excel")
        .partitionBy("p")
        .mode("append")
        .saveAsTable("t");
    assertThat(sql("show partitions t")).containsExactly("p=5", "p=6");
    assertThat(sql("select count(*) from t where p = 5")).containsExactly("2");
  }

  @Test
  void anExternalTableInfersItsColumnsAndFindsNewFiles() {
    Xlsx.of(row("a", "b"), row(1, "x")).save(folder.resolve("p=1/a.xlsx"));
    sql("create table t using excel options (inferSchema 'true') location '$dir'");
    sql("msck repair table t");
    assertThat(sql("select * from t")).containsExactly("1|x|1");
    Xlsx.of(row("c", "a"), row(true, 2)).save(folder.resolve("p=1/b.xlsx"));
    sql("refresh table t");
    assertThat(sql("select a + 1, b from t order by a")).containsExactly("2|x", "3|null");
  }

  @Test
  void tablesWorkPastAHundredColumns() {
    String columns =
        IntStream.range(0, 150)
            .mapToObj(i -> "id + " + i + " c" + i)
            .collect(Collectors.joining(", "));
    sql("create table t using excel as select " + columns + " from range(2)");
    assertThat(sql("select * from t order by c0"))
        .isEqualTo(sql("select " + columns + " from range(2)"));
  }

  @Test
  void aFullSheetContinuesInAnotherFile() {
    sql(
        "create table t using excel options (dataAddress 'A1048574') as select id from range(0, 5,"
            + " 1, 1)");
    assertThat(sql("select sum(id), count(distinct _metadata.file_name) from t"))
        .containsExactly("10|3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"table t", "temporary view v"})
  void oneWorkbookTakesInsertsAndStaysAFile(String what) {
    String name = what.substring(what.length() - 1);
    String file =
        new Xlsx()
            .sheet("Orders", row("id", "who"), row(1, "a"))
            .sheet("Notes", row("n"), row("keep"))
            .save(folder.resolve("book.xlsx"));
    sql("create " + what + " using excel options (path '$dir/book.xlsx', inferSchema 'true')");
    sql("insert into " + name + " values (2, 'b')");
    assertThat(sql("select * from " + name)).containsExactly("1|a", "2|b");
    sql("with src as (select 3 x, 'c' y) insert overwrite " + name + " select * from src");
    assertThat(rows(excel("sheet", "*", "columnNameOfSheet", "s").load(file)))
        .containsExactly("Orders|3|c|null", "Notes|null|null|keep");
    assertThat(Folders.files(folder)).containsExactly("book.xlsx");
  }

  @Test
  void aTableAtAWorkbooksNameMakesThatFile() {
    sql("create table t using excel location '$dir/made.xlsx' as select 1 a");
    sql("insert into t values (2)");
    assertThat(sql("select * from t")).containsExactly("1", "2");
    sql("drop table t");
    sql("create table t (a int) using excel options (path '$dir/later.xlsx', sheet 'S')");
    sql("insert into t values (3)");
    assertThat(sql("select * from t")).containsExactly("3");
    assertThat(Folders.files(folder)).containsExactly("later.xlsx", "made.xlsx");
  }

  @Test
  void aViewOverAFolderSeesInsertsAndNewFiles() {
    Xlsx.of(row("a"), row(1)).save(folder.resolve("p=1/a.xlsx"));
    sql("create temporary view v using excel options (path '$dir', inferSchema 'true')");
    sql("insert into v values (2, 2), (3, 1), (4, 2)");
    Xlsx.of(row("a"), row(5)).save(folder.resolve("p=3/a.xlsx"));
    sql("refresh table v");
    assertThat(sql("select * from v order by a"))
        .containsExactly("1|1", "2|2", "3|1", "4|2", "5|3");
    with(
        "spark.sql.sources.partitionOverwriteMode",
        "dynamic",
        () -> sql("insert overwrite v values (9, 1)"));
    assertThat(sql("select a from v order by a")).containsExactly("2", "4", "5", "9");
  }

  @Test
  void sessionOptionsReachEveryRoute() {
    Xlsx.of(row("a"), row(1)).save(folder.resolve("in/a.xlsx"));
    with(
        "spark.datasource.excel.header",
        "false",
        () ->
            with(
                "spark.datasource.excel.workbookPassword",
                "pw",
                () -> {
                  assertThat(sql("select * from excel.`$dir/in`")).containsExactly("a", "1");
                  sql("create table t using excel location '$dir/out' as select 'x' a");
                  sql("create temporary view v using excel options (path '$dir/out')");
                  sql("insert into v values ('y')");
                }));
    assertThat(rows(excel("header", "false").load(folder + "/out")))
        .containsExactlyInAnyOrder("x", "y");
  }

  @Test
  void aTableThatDropsRowsOnReadingTakesNoInserts() {
    Xlsx.of(row("a"), row(1), row("Total")).save(folder.resolve("a.xlsx"));
    sql("create table t using excel options (path '$dir/a.xlsx', skipFooterRows '1')");
    assertThat(failure(() -> sql("insert into t values ('2')")))
        .contains("skipFooterRows", "only be read");
  }

  @Test
  void whatDecidesIsHowTheTableWouldBeRead() {
    sql("create table t (a int) using excel options (skipFooterRows '0', operation 'readSheet')");
    sql("insert into t values (1)");
    with(
        "spark.datasource.excel.headerRows",
        "2",
        () ->
            assertThat(failure(() -> sql("insert overwrite t values (2)")))
                .contains("headerRows", "session"));
    assertThat(sql("select * from t")).containsExactly("1");
  }

  @Test
  void aSessionMadeAsPySparkMakesItKeepsTheWorkbookToo() throws Exception {
    String file =
        Xlsx.of(row("a"), row(1)).sheet("Notes", row("n")).save(folder.resolve("book.xlsx"));
    SparkSession bare =
        spark()
            .getClass()
            .getConstructor(org.apache.spark.SparkContext.class)
            .newInstance(spark().sparkContext());
    bare.sql("create table own (a int) using excel options (path '" + file + "')");
    bare.sql("insert overwrite own select cast(id as int) from range(5, 7) order by id desc");
    assertThat(rows(bare.sql("select * from own"))).containsExactly("6", "5");
    assertThat(excel("operation", "listSheets").load(file).count()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "skipFooterRows '1', only be read",
    "compressionLevel '12', compressionLevel",
    "headerRows '2', headerRows"
  })
  void anOverwriteThatCannotWorkDeletesNothing(String option, String message) {
    Xlsx.of(row("a"), row(1)).save(folder.resolve("a.xlsx"));
    sql("create table t (a int) using excel options (path '$dir', " + option + ")");
    assertThat(failure(() -> sql("with c as (select 2) insert overwrite t select * from c")))
        .contains(message);
    assertThat(Folders.files(folder)).containsExactly("a.xlsx");
  }

  @Test
  void filesAreNamedForTheirBucketAndCodec() {
    sql(
        "create table t using excel options (dataAddress 'A1048574', compression 'gzip') clustered"
            + " by (a) into 4 buckets location '$dir' as select 7 a from range(0, 5, 1, 1)");
    assertThat(sql("select a, count(*) from t where a = 7 group by a")).containsExactly("7|5");
    assertThat(Folders.files(folder))
        .filteredOn(name -> name.startsWith("part-"))
        .hasSize(3)
        .allMatch(name -> name.endsWith(".xlsx.gz"));
  }

  @Test
  void anEmptyFileFailsTheQueriesThatWouldReadIt() throws Exception {
    Xlsx.of(row("a"), row(1)).save(folder.resolve("p=1/a.xlsx"));
    Files.createFile(Files.createDirectory(folder.resolve("p=2")).resolve("upload.xlsx"));
    sql("create table t (a int, p int) using excel partitioned by (p) location '$dir'");
    sql("msck repair table t");
    assertThat(sql("select a from t where p = 1")).containsExactly("1");
    assertThat(failure(() -> sql("select a from t"))).contains("upload.xlsx", "is empty");
    with(
        "spark.sql.files.ignoreCorruptFiles",
        "true",
        () ->
            assertThat(Logs.warnings(() -> assertThat(sql("select a from t")).containsExactly("1")))
                .singleElement()
                .asString()
                .contains("upload.xlsx", "skipped"));
  }

  @Test
  void anExcelTableGrowsButARangeOverItDoesNot() {
    spark()
        .range(0, 2, 1, 1)
        .write()
        .format("excel")
        .option("sheet", "Sales")
        .option("tableName", "Sales")
        .save(folder + "/a.xlsx");
    sql(
        "create table t (id int) using excel options (path '$dir/a.xlsx', dataAddress"
            + " 'Sales!A1:A3')");
    assertThat(failure(() -> sql("insert into t values (2)"))).contains("do not fit");
    sql(
        "create temporary view v using excel options (path '$dir/a.xlsx', dataAddress"
            + " 'sales[#All]')");
    sql("insert into v values ('2')");
    assertThat(sql("select * from v")).containsExactly("0", "1", "2");
  }

  @Test
  void anIntervalCanBeInsertedAndFromSpark4OnSaved() {
    String select = "select interval '1 02:03:04' day to second i";
    sql("create table t using excel location '$dir/a.xlsx' as " + select);
    boolean canSave = !spark().version().startsWith("3.");
    if (canSave) {
      spark().sql(select).write().format("excel").mode("append").save(folder + "/a.xlsx");
    } else {
      sql("insert into t " + select);
    }
    assertThat(sql("select * from t")).containsExactly("PT26H3M4S", "PT26H3M4S");
  }
}
