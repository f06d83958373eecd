package dev.sheaf.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables outlive the JVM that made them, in a Hive metastore on embedded Derby. */
class MetastoreIT {
  @TempDir Path folder;

  private record Step(String statement, String rows) {}

  private static Step run(String statement) {
    return new Step(statement, "");
  }

  @Test
  void tablesMadeInOneJvmAreReadAndWrittenInTheNext() throws Exception {
    Path book = Files.write(folder.resolve("book.xlsx"), Orders.workbook(1, 2, "Kept", "Orders"));
    Path drop = Files.createDirectory(folder.resolve("drop"));
    Files.write(drop.resolve("a.xlsx"), Orders.workbook(1, 2, "Orders"));
    SparkHome spark = new SparkHome(folder.resolve("spark"));

    inNewJvm(
        spark,
        run("create table managed (`Order Id` int, Day date) using excel"),
        run("insert into managed values (1, date'2024-03-04')"),
        run(
            "create table parts using excel partitioned by (Region)"
                + " as select 1 `Order Id`, 'North East' Region"),
        run(
            "create table book using excel options (path '%s', sheet 'Orders', inferSchema 'true')"
                .formatted(book)),
        run(
            "create table inferred using excel options (inferSchema 'true') location '%s'"
                .formatted(drop)),
        // Only columns that still bind by name can read this file.
        run(
            "insert overwrite directory '%s' using excel select 0.25D `Unit Price`, 7 Id"
                .formatted(folder.resolve("swapped"))));
    try (Stream<Path> files = Files.list(folder.resolve("swapped"))) {
      Path swapped =
          files.filter(file -> file.toString().endsWith(".xlsx")).findAny().orElseThrow();
      Files.copy(swapped, drop.resolve("b.xlsx"));
    }

    inNewJvm(
        spark,
        run("insert into managed values (2, null)"),
        new Step("select * from managed order by `Order Id`", "1|2024-03-04; 2|null"),
        run("insert into parts values (2, 'South'), (3, 'North East')"),
        run("insert overwrite parts partition (Region = 'South') values (4)"),
        new Step("show partitions parts", "Region=North East; Region=South"),
        new Step("select * from parts order by 1", "1|North East; 3|North East; 4|South"),
        run("insert into book values (3, 0.5)"),
        new Step("select Id, _metadata.sheet from book", "1|Orders; 2|Orders; 3|Orders"),
        new Step("select Id from excel.`%s`".formatted(book), "1; 2"),
        new Step("show columns in inferred", "Id; Unit Price"),
        run("insert into inferred values (8, 0.75)"),
        new Step("select * from inferred where Id > 2 order by Id", "7|0.25; 8|0.75"),
        run("drop table book"));
    assertThat(book).isRegularFile();
    assertThat(folder.resolve("spark/metastore_db")).isDirectory();
  }

  private void inNewJvm(SparkHome spark, Step... steps) throws Exception {
    Map<String, String> settings =
        Map.of("spark.hadoop.hive.exec.scratchdir", folder.resolve("hive").toString());
    String[] statements = Stream.of(steps).map(Step::statement).toArray(String[]::new);
    Report report = spark.submit(SqlJob.class, "local[2]", settings, statements);
    assertSoftly(
        softly -> {
          for (Step step : steps) {
            softly.assertThat(report.get(step.statement)).as(step.statement).isEqualTo(step.rows);
          }
        });
  }
}
