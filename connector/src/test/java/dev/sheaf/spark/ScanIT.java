package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static dev.sheaf.testing.Sparks.with;
import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Logs;
import dev.sheaf.testing.Xlsx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.UnaryExecNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Spark's settings and its own file sources lead a user to expect of a scan. */
class ScanIT {
  private static final String CASE_SENSITIVE = "spark.sql.caseSensitive";

  @TempDir Path folder;

  private String save(String name, Object[]... rows) {
    return Xlsx.of(rows).save(folder.resolve(name));
  }

  @Test
  void aCaseSensitiveSessionTellsColumnsApart() {
    save("k=7/1.xlsx", row("a", "A", "b", "K"), row(1, 2, 3, 4));
    save("k=7/2.xlsx", row("A", "a", "B"), row(20, 10, 30));
    with(
        CASE_SENSITIVE,
        "true",
        () -> {
          Dataset<Row> inferred = excel().load(folder.toString());
          assertThat(inferred.columns()).containsExactly("a", "A", "b", "K", "B", "k");
          assertThat(rows(inferred)).containsExactly("1|2|3|4|null|7", "10|20|null|null|30|7");
          assertThat(rows(excel().schema("A int, b int").load(folder.toString())))
              .containsExactly("2|3|7", "20|30|7");
        });
  }

  @Test
  void theDriverWarnsOfUnreadSheetsOncePerLoad() {
    Xlsx book = Xlsx.of(row("a"), row(1)).sheet("More", row("b"));
    book.save(folder.resolve("1.xlsx"));
    book.save(folder.resolve("2.xlsx"));
    Dataset<Row> frame = excel().load(folder.toString());
    assertThat(Logs.warnings(() -> assertThat(rows(frame)).hasSameSizeAs(rows(frame.select("a")))))
        .singleElement()
        .asString()
        .contains("there is data in \"More\"");
  }

  @Test
  void aReadThatFailsStillTellsOfUnreadSheets() {
    String file =
        Xlsx.of(row("Cover")).sheet("Data", row("a"), row(1)).save(folder.resolve("1.xlsx"));
    Dataset<Row> frame = excel("enforceSchema", "false").schema("a int").load(file);
    assertThat(
            Logs.warnings(
                () -> assertThat(failure(frame::collectAsList)).contains("does not match")))
        .singleElement()
        .asString()
        .contains("there is data in \"Data\"");
  }

  @Test
  void aTaskWarnsOnceForAllItsFilesOnTheRouteOfCatalogTables() {
    save("1.xlsx", row("a"), row("x"));
    save("2.xlsx", row("a"), row("y"));
    with(
        "spark.sql.sources.useV1SourceList",
        "excel",
        () -> {
          Dataset<Row> frame = excel().schema("a int").load(folder.toString()).coalesce(1);
          assertThat(Logs.warnings(frame::collectAsList))
              .singleElement()
              .asString()
              .endsWith("(2 bad cells in all)");
        });
  }

  @Test
  void onTheRouteOfCatalogTablesOnlyDamageIsSkipped() throws IOException {
    save("1.xlsx", row("a"), row(1), row("x"));
    Files.writeString(folder.resolve("2.xlsx"), "PK\3\4");
    Supplier<DataFrameReader> reader = () -> excel("ignoreCorruptFiles", "true").schema("a int");
    String path = folder.toString();
    with(
        "spark.sql.sources.useV1SourceList",
        "excel",
        () -> {
          assertThat(rows(reader.get().load(path))).containsExactly("1", "null");
          assertThat(failure(reader.get().option("mode", "FAILFAST").load(path)::count))
              .contains("Sheet1!A3");
          assertThat(failure(reader.get().option("sheet", "Other").load(path)::count))
              .contains("no sheet matches");
        });
  }

  @Test
  void everySpellingOfTheSessionsZoneGivesSparksOwnInstant() {
    String file = save("1.xlsx", row("t"), row("2024-03-04 13:05:00"));
    for (String zone : List.of("PST", "GMT+8:00", "-3:30", "+05:3", "UTC+1:0")) {
      with(
          "spark.sql.session.timeZone",
          zone,
          () ->
              assertThat(rows(excel().schema("t timestamp").load(file)))
                  .as(zone)
                  .isEqualTo(rows(spark().sql("select timestamp'2024-03-04 13:05:00'"))));
    }
  }

  @Test
  void theSettingsForTheNumberOfTasksHold() {
    for (int i = 0; i < 6; i++) {
      save(i + ".xlsx", row("a"), row(i));
    }
    Supplier<Dataset<Row>> read = () -> excel().schema("a int").load(folder.toString());
    with(
        "spark.sql.files.minPartitionNum",
        "6",
        () -> {
          assertThat(read.get().rdd().getNumPartitions()).isEqualTo(6);
          with(
              "spark.sql.files.maxPartitionNum",
              "4",
              () -> {
                assertThat(read.get().rdd().getNumPartitions()).isEqualTo(4);
                assertThat(rows(read.get())).containsExactly("0", "1", "2", "3", "4", "5");
              });
        });
  }

  @Test
  void theSizeThatDecidesOnBroadcastsFollowsTheColumnsAndTheCompressionFactor() {
    String file = save("1.xlsx", row("a", "b", "c", "d"), row(1, 2, 3, 4));
    long whole = size(excel().load(file));
    assertThat(size(excel().load(file).select("a"))).isBetween(whole / 4, whole / 2);
    with(
        "spark.sql.sources.fileCompressionFactor",
        "2",
        () -> assertThat(size(excel().load(file))).isEqualTo(2 * whole));
  }

  private static long size(Dataset<Row> frame) {
    return frame.queryExecution().optimizedPlan().stats().sizeInBytes().longValue();
  }

  @Test
  void aFileThatMayBeSkippedIsOpenedOnceAndItsWarningsCountedOnce() throws IOException {
    Path file = Files.writeString(folder.resolve("1.txt"), "a b\n1\n2 3\n");
    Dataset<Row> text =
        spark()
            .read()
            .format("fixedwidth")
            .option("fixedWidths", "2,1")
            .option("ignoreCorruptFiles", true)
            .load(file.toString());
    assertThat(Logs.warnings(text::collectAsList))
        .singleElement()
        .asString()
        .contains("line 2")
        .doesNotContain("in all");

    String book = save("1.xlsx", row("a"), row(1));
    Dataset<Row> frame = excel("ignoreCorruptFiles", "true").load(book);
    assertThat(rows(frame)).containsExactly("1");
    SparkPlan scan = frame.queryExecution().executedPlan();
    while (scan instanceof UnaryExecNode parent) {
      scan = (SparkPlan) parent.child();
    }
    assertThat(scan.metrics().apply("bytesRead").value()).isEqualTo(Files.size(Path.of(book)));
  }

  @Test
  void listingCellsSkipsAFileWhoseCommentsAreDamaged() {
    Xlsx.of(row("lost"))
        .part(
            "xl/worksheets/_rels/sheet1.xml.rels",
            Xlsx.relationships(Xlsx.link("c", "comments", "../comments1.xml")))
        .part("xl/comments1.xml", "<comments><commentList>")
        .save(folder.resolve("1.xlsx"));
    save("2.xlsx", row("kept"));
    assertThat(
            rows(
                excel("operation", "readCells", "ignoreCorruptFiles", "true")
                    .load(folder.toString())
                    .select("value")))
        .containsExactly("kept");
  }
}
