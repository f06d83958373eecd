package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Logs;
import dev.sheaf.testing.Xlsx;
import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BadCellsIT {
  private static final String SCHEMA = "name string, amount int";

  @TempDir static Path folder;
  private static String file;

  @BeforeAll
  static void save() {
    file =
        Xlsx.of(row("name", "amount"), row("a", 1), row("b, c", "tbd"), row(null, 3), row("d", 4.5))
            .save(folder.resolve("q3.xlsx"));
  }

  @Test
  void permissiveNullsTheCellAndWarnsOnce() {
    assertThat(
            Logs.warnings(
                () ->
                    assertThat(rows(excel().schema(SCHEMA).load(file)))
                        .containsExactly("a|1", "b, c|null", "null|3", "d|null")))
        .singleElement()
        .asString()
        .contains("q3.xlsx, Sheet1!B3", "\"tbd\"", "amount", "mode=", "2 bad cells");
  }

  @Test
  void theCorruptRecordDoesNotDependOnTheSelection() {
    assertThat(
            rows(
                excel()
                    .schema(SCHEMA + ", _corrupt_record string")
                    .load(file)
                    .select("_corrupt_record")))
        .containsExactly("null", "\"b, c\",tbd", "null", "d,4.5");
    assertThat(excel("columnNameOfCorruptRecord", "bad").load(file).columns())
        .containsExactly("name", "amount", "bad");
  }

  @Test
  void droppedRowsDoNotDependOnTheSelection() {
    Dataset<Row> frame = excel("mode", "dropMalformed").schema(SCHEMA).load(file);
    assertThat(rows(frame)).containsExactly("a|1", "null|3");
    assertThat(rows(frame.select("name"))).containsExactly("a", "null");
    assertThat(frame.count()).isEqualTo(2);
  }

  @Test
  void failFastNamesTheCellEvenUnderCount() {
    assertThat(failure(() -> excel("mode", "FAILFAST").schema(SCHEMA).load(file).count()))
        .contains("q3.xlsx, Sheet1!B3", "\"tbd\"", "mode=PERMISSIVE");
  }

  @Test
  void countConvertsNothingByDefault() {
    assertThat(
            Logs.warnings(() -> assertThat(excel().schema(SCHEMA).load(file).count()).isEqualTo(4)))
        .isEmpty();
  }

  @Test
  void aSampleThatMisledFailsUnlessAModeIsSet() {
    assertThat(failure(() -> rows(excel("inferSchema", "true", "excerptSize", "1").load(file))))
        .contains("Sheet1!B3", "excerptSize");
    assertThat(
            rows(excel("inferSchema", "true", "excerptSize", "1", "mode", "PERMISSIVE").load(file)))
        .hasSize(4);
  }

  @Test
  void aCellThatTheSampleMissedIsNotChangedToFitItsType() {
    Object[][] seenThenMissed = {{1, "007"}, {1, "5%"}, {true, 0}, {"2024-01-31", 45355}};
    for (Object[] pair : seenThenMissed) {
      String book =
          Xlsx.of(row("v"), row(pair[0]), row(pair[1])).save(folder.resolve("missed.xlsx"));
      assertThat(failure(() -> rows(excel("inferSchema", "true", "excerptSize", "1").load(book))))
          .contains("Sheet1!A3", "again with a larger excerptSize, or");
      assertThat(rows(excel("inferSchema", "true", "excerptSize", "2").load(book)))
          .endsWith(pair[1].toString());
    }
  }

  @Test
  void aSampleOfFilesThatMisledNamesACureThatWorks(@TempDir Path files) {
    Xlsx.of(row("v"), row(1), row("2")).save(files.resolve("1.xlsx"));
    Xlsx.of(row("v"), row(2.5)).save(files.resolve("2.xlsx"));
    assertThat(
            failure(
                () ->
                    rows(
                        excel("inferSchema", "true", "samplingRatio", "0.5")
                            .load(files.toString()))))
        .contains("2.xlsx, Sheet1!A2", "again with samplingRatio=1, or");
    assertThat(rows(excel("inferSchema", "true", "samplingRatio", "1").load(files.toString())))
        .containsExactly("1.0", "2.0", "2.5");
  }

  @Test
  void metricsCountWhatWasRead() {
    Dataset<Row> frame = excel().schema(SCHEMA).load(file);
    assertThat(frame.collectAsList()).hasSize(4);
    var plan = frame.queryExecution().executedPlan();
    while (plan instanceof org.apache.spark.sql.execution.UnaryExecNode parent) {
      plan = (org.apache.spark.sql.execution.SparkPlan) parent.child();
    }
    var metrics = plan.metrics();
    assertThat(
            Stream.of("filesRead", "sheetsRead", "rowsRead", "bytesRead", "badCells")
                .map(name -> metrics.apply(name).value()))
        .containsExactly(1L, 1L, 4L, new File(file).length(), 2L);
  }
}
