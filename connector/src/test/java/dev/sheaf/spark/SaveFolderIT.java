package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static dev.sheaf.testing.Sparks.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaveFolderIT {
  @TempDir Path folder;

  private String out() {
    return folder.resolve("out").toString();
  }

  private static Dataset<Row> values(String rows) {
    return spark().sql("select * from values " + rows + " as t(`p q`, v)");
  }

  private List<String> read() {
    return rows(excel().load(out()));
  }

  @Test
  void theFourModes() {
    values("(1, 'a')").write().format("excel").save(out());
    assertThatThrownBy(() -> values("(2, 'b')").write().format("excel").save(out()))
        .isInstanceOf(AnalysisException.class)
        .hasMessageContaining("already exists");
    values("(2, 'b')").write().format("excel").mode("ignore").save(out());
    assertThat(read()).containsExactly("1|a");
    values("(3, 'c')")
        .write()
        .format("sheaf")
        .mode("append")
        .option("fileExtension", "xls")
        .save(out());
    assertThat(read()).containsExactlyInAnyOrder("1|a", "3|c");
    excel().load(out()).where("v = 'c'").write().format("excel").mode("overwrite").save(out());
    assertThat(read()).as("overwritten from itself").containsExactly("3|c");
    assertThat(Folders.files(Path.of(out()))).hasSize(2).contains("_SUCCESS");
  }

  @Test
  void partitionsKeepTheirOrderAndAreOverwrittenAsAsked() {
    values("('x/y', 3), (null, 2), ('x/y', 1), ('z', 0)")
        .coalesce(1)
        .write()
        .format("excel")
        .partitionBy("P Q")
        .save(out());
    assertThat(rows(excel().load(out()).where("`p q` = 'x/y'"))).containsExactly("3|x/y", "1|x/y");
    values("('z', 9), ('new', 8)")
        .write()
        .format("excel")
        .partitionBy("p q")
        .mode("overwrite")
        .option("partitionOverwriteMode", "dynamic")
        .save(out());
    assertThat(read()).containsExactlyInAnyOrder("3|x/y", "1|x/y", "2|null", "9|z", "8|new");
    with(
        "spark.sql.sources.partitionOverwriteMode",
        "DYNAMIC",
        () ->
            values("('z', 7)")
                .limit(0)
                .write()
                .format("excel")
                .partitionBy("p q")
                .mode("overwrite")
                .save(out()));
    assertThat(read()).hasSize(5);
    values("('z', 7)").write().format("excel").partitionBy("p q").mode("overwrite").save(out());
    assertThat(read()).containsExactly("7|z");
  }

  @Test
  void partitionFoldersAreNamedAsSparkNamesThem() {
    Dataset<Row> frame =
        spark()
            .sql(
                "select 1 v, timestamp'2024-03-04 13:05:00' t, 1.50 d, '' e, date'2024-03-04' day");
    frame.write().format("excel").partitionBy("t", "d", "e", "day").save(out());
    frame.write().partitionBy("t", "d", "e", "day").csv(folder + "/csv");
    Function<String, List<Path>> folders =
        name ->
            Folders.files(folder.resolve(name)).stream()
                .filter(file -> file.contains("/part"))
                .map(file -> Path.of(file).getParent())
                .toList();
    assertThat(folders.apply("out")).hasSize(1).isEqualTo(folders.apply("csv"));
  }

  @Test
  void rowsContinueInTheNextFile() {
    spark().range(0, 25, 1, 1).write().format("excel").option("maxRecordsPerFile", 10).save(out());
    assertThat(
            rows(
                excel()
                    .load(out())
                    .groupBy("_metadata.file_name")
                    .count()
                    .orderBy("file_name")
                    .select("count")))
        .containsExactly("10", "10", "5");
    spark()
        .range(0, 5, 1, 1)
        .write()
        .format("excel")
        .mode("overwrite")
        .option("dataAddress", "A1048574")
        .save(out());
    assertThat(Folders.files(Path.of(out()))).hasSize(4);
    assertThat(read()).containsExactly("0", "1", "2", "3", "4");
  }

  @Test
  void anEmptyFrameWritesItsHeader() {
    values("(1, 'a')").limit(0).write().format("excel").save(out());
    assertThat(excel().load(out()).columns()).containsExactly("p q", "v");
    assertThat(read()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "array(1) a;header;true;no cell can hold", "x'00' b;header;true;binary",
            "1 a, 2 A;header;true;Two columns",
        "1 a;sheet;a/b;cannot name a sheet", "1 a, 2 b;dataAddress;A1:A9;do not fit",
            "1 a;numberFormat.b;0;names no column",
        "1 a;workbookPassword;****;asterisks", "1 a;template;none.xlsx;no file",
            "1 a;compressionLevel;10;from 0 to 9"
      })
  void whatCannotWorkFailsBeforeAnythingIsWritten(
      String columns, String option, String value, String cause) {
    assertThat(
            failure(
                () ->
                    spark()
                        .sql("select " + columns)
                        .write()
                        .format("excel")
                        .option(option, value)
                        .save(out())))
        .contains(cause);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void metricsAndPlansShowCountsButNoPassword() throws Exception {
    List<org.apache.spark.sql.execution.QueryExecution> queries = new CopyOnWriteArrayList<>();
    var listener =
        new org.apache.spark.sql.util.QueryExecutionListener() {
          @Override
          public void onSuccess(
              String name, org.apache.spark.sql.execution.QueryExecution query, long nanos) {
            queries.add(query);
          }

          @Override
          public void onFailure(
              String name,
              org.apache.spark.sql.execution.QueryExecution query,
              Exception failure) {}
        };
    spark().sparkContext().listenerBus().waitUntilEmpty();
    spark().listenerManager().register(listener);
    spark()
        .range(0, 3, 1, 1)
        .selectExpr("double('NaN') n")
        .write()
        .format("excel")
        .option("workbookPassword", "s3cret")
        .save(out());
    spark().sparkContext().listenerBus().waitUntilEmpty();
    spark().listenerManager().unregister(listener);
    var metrics = queries.get(0).executedPlan().metrics();
    assertThat(
            Stream.of("rowsWritten", "filesWritten", "valuesAsText")
                .map(name -> metrics.apply(name).value()))
        .containsExactly(3L, 1L, 3L);
    assertThat(queries)
        .hasSize(2)
        .allSatisfy(query -> assertThat(query.toString()).doesNotContain("s3cret"));
    assertThat(failure(this::read)).contains("needs a password");
  }

  @Test
  void aCachedReadFollowsASaveToItsPath() {
    String path = folder + "/cached";
    spark().range(0, 1, 1, 1).write().format("excel").save(path);
    Dataset<Row> cached = excel().load(path).cache();
    try {
      assertThat(rows(cached.select("id"))).containsExactly("0");
      spark().range(5, 7, 1, 1).write().format("excel").mode("overwrite").save(path);
      assertThat(rows(cached.select("id"))).containsExactly("5", "6");
    } finally {
      cached.unpersist();
    }
  }

  @Test
  void hadoopsSettingLeavesTheMarkerOut() {
    spark()
        .range(0, 1, 1, 1)
        .write()
        .format("excel")
        .option("mapreduce.fileoutputcommitter.marksuccessfuljobs", "false")
        .save(folder + "/bare");
    assertThat(Folders.files(folder)).singleElement().asString().startsWith("bare/part-");
  }
}
