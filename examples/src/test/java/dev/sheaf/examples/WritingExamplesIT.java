package dev.sheaf.examples;

import static dev.sheaf.examples.ExamplesIT.assertFailsWith;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritingExamplesIT {
  private static final String CSV =
      """
      code,day,note,amount
      00123,2024-03-04,"say ""hi"", twice",1.5
      00456,2024-03-05,"two
      lines",
      00789,2024-03-06, São João ,-2.25
      """;

  @TempDir Path folder;

  @Test
  void aTableSurvivesEveryFormat() throws IOException {
    Files.writeString(folder.resolve("a.csv"), CSV);

    convert("a.csv", "b.xlsx", "sheet=Notes");
    convert("b.xlsx", "c.parquet", "sheet=Notes");
    convert("c.parquet", "d.xlsx");
    convert("d.xlsx", "e.csv");

    assertThat(folder.resolve("e.csv")).content(UTF_8).isEqualTo(CSV);
    assertThat(part("d.xlsx", "xl/worksheets/sheet1.xml")).contains("<v>45355</v>", "<v>-2.25</v>");
    assertThat(folder.resolve("c.parquet")).content(ISO_8859_1).startsWith("PAR1");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("a.csv", "b.xlsx", "c.parquet", "d.xlsx", "e.csv");
  }

  @Test
  void aFileIsReplacedOnlyOnRequest() throws IOException {
    Files.writeString(folder.resolve("in.csv"), "a;b\n1;2\n");
    Path out = Files.writeString(folder.resolve("out.csv"), "precious");

    assertFailsWith(Outcome.of("convert", path("in.csv"), path("out.csv")), "overwrite=true");
    assertFailsWith(Outcome.of("report", path("out.csv")), "exists");
    assertThat(out).hasContent("precious");

    convert("in.csv", "out.csv", "overwrite=true", "in.sep=;", "out.sep=|");
    assertThat(out).hasContent("a|b\n1|2\n");
  }

  @Test
  void anUnknownExtensionIsExplained() {
    assertFailsWith(Outcome.of("convert", path("in.csv"), path("out.pdf")), ".parquet");
  }

  @Test
  void theReportHasASummaryThatAgreesWithItsRegions() throws IOException {
    assertSucceeds(Outcome.of("report", path("report.xlsx")));

    assertThat(part("report.xlsx", "xl/workbook.xml"))
        .containsSubsequence("\"Summary\"", "\"East\"", "\"North\"", "\"South\"", "\"West\"");
    assertThat(part("report.xlsx", "xl/tables/table1.xml")).contains("\"Regions\"", "\"A1:F5\"");
    assertThat(part("report.xlsx", "xl/styles.xml")).contains("$#,##0.00", "0.0%");
    assertThat(part("report.xlsx", "docProps/core.xml")).contains("Sales by region");
    try (SparkSession spark = Examples.startSpark(folder)) {
      DataFrameReader reader = spark.read().format("excel");
      Row summary =
          reader
              .option("sheet", "Summary")
              .load(path("report.xlsx"))
              .selectExpr("bigint(sum(Orders))", "round(sum(Revenue), 2)")
              .first();
      Row regions =
          reader
              .option("sheet", "*t*")
              .load(path("report.xlsx"))
              .selectExpr("count(*)", "round(sum(Revenue), 2)")
              .first();
      assertThat(summary).isEqualTo(regions);
      assertThat(summary.getLong(0)).isEqualTo(120);
    }
  }

  private void convert(String in, String out, String... options) {
    assertSucceeds(
        Outcome.of(
            Stream.concat(Stream.of("convert", path(in), path(out)), Stream.of(options))
                .toArray(String[]::new)));
  }

  private static void assertSucceeds(Outcome outcome) {
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.status()).isZero();
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private String part(String workbook, String name) throws IOException {
    try (ZipFile zip = new ZipFile(path(workbook))) {
      return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
    }
  }
}
