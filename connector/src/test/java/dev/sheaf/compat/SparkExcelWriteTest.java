package dev.sheaf.compat;

import static dev.sheaf.compat.Books.cells;
import static dev.sheaf.compat.Books.onlyPart;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparkExcelWriteTest {
  @TempDir Path folder;

  private static DataFrameWriter<Row> writer(String columns) {
    return spark().sql("select " + columns).write().format("excel");
  }

  private static DataFrameWriter<Row> v1Writer(String columns) {
    return writer(columns).format("dev.mauch.spark.excel");
  }

  @Test
  void v2WritesAFolderFromTheStartCell() throws IOException {
    Path target = folder.resolve("out.xlsx");
    writer("1.5d a, date'2024-01-31' b")
        .option("dialect", "spark-excel")
        .option("dataAddress", "'My Sheet'!B2:B2")
        .option("dateFormat", "dd.mm.yyyy")
        .option("usePlainNumberFormat", "true")
        .option("maxRowsInMemory", "1")
        .save(target.toString());
    assertThat(cells(onlyPart(target), null))
        .containsExactly(
            "My Sheet!B2=a", "My Sheet!C2=b", "My Sheet!B3=1.5", "My Sheet!C3=31.01.2024");
  }

  @Test
  void v1WritesOneFileAndAppendsOverItsCells() throws IOException {
    Path file = folder.resolve("report");
    v1Writer("1 a, date'2024-01-31' b, timestamp'2024-01-31 10:00:00' c")
        .option("useHeader", "false")
        .save(file.toString());
    v1Writer("2 a").option("header", "false").mode("append").save(file.toString());
    v1Writer("3 a").option("dataAddress", "Other!B1").mode("append").save(file.toString());
    assertThat(cells(file, null))
        .containsExactly(
            "Sheet1!A1=2",
            "Sheet1!B1=24-1-31 0:00",
            "Sheet1!C1=2024-01-31 10:00:00.000",
            "Other!B1=a",
            "Other!B2=3");
    assertThat(
            failure(
                () ->
                    v1Writer("1 a").option("preHeader", "x").mode("append").save(file.toString())))
        .contains("template");
  }

  @Test
  void aPasswordEncryptsAndAMaskedOneIsRefused() throws IOException {
    Path file = folder.resolve("v1.xlsx");
    Path parts = folder.resolve("v2");
    v1Writer("1 a").option("workbookPassword", "secret").save(file.toString());
    writer("1 a")
        .option("dialect", "spark-excel")
        .option("workbookPassword", "secret")
        .save(parts.toString());
    for (Path written : List.of(file, onlyPart(parts))) {
      assertThat(cells(written, "secret")).containsExactly("Sheet1!A1=a", "Sheet1!A2=1");
      assertThatThrownBy(() -> cells(written, null)).hasMessageContaining("password");
    }
    assertThat(
            failure(
                () ->
                    writer("1 a")
                        .option("dialect", "spark-excel")
                        .option("workbookPassword", "**********")
                        .mode("append")
                        .save(parts.toString())))
        .contains("masked");
  }

  @Test
  void databricksNames() throws IOException {
    Path target = folder.resolve("out");
    writer("date'2024-01-31' a")
        .option("headerRows", "0")
        .option("dataAddress", "Data")
        .option("dateFormatInWrite", "dd/mm/yy")
        .save(target.toString());
    assertThat(cells(onlyPart(target), null)).containsExactly("Data!A1=31/01/24");
    assertThat(
            failure(
                () ->
                    writer("1 a")
                        .option("version", "xls")
                        .save(folder.resolve("a.xlsx").toString())))
        .contains("disagrees");
  }

  @ParameterizedTest
  @CsvSource({"sheaf, version", "spark-excel, fileExtension"})
  void anOptionChoosesTheXlsFormat(String dialect, String option) throws IOException {
    Path target = folder.resolve("out");
    writer("1.5d a, 'x' b")
        .option("dialect", dialect)
        .option(option, "xls")
        .save(target.toString());
    Path part = onlyPart(target);
    assertThat(part.toString()).endsWith(".xls");
    assertThat(FileMagic.valueOf(part.toFile())).isEqualTo(FileMagic.OLE2);
    assertThat(cells(part, null))
        .containsExactly("Sheet1!A1=a", "Sheet1!B1=b", "Sheet1!A2=1.5", "Sheet1!B2=x");
  }
}
