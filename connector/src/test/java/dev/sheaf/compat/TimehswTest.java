package dev.sheaf.compat;

import static dev.sheaf.compat.Books.table;
import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Xls;
import dev.sheaf.testing.Xlsx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.spark.sql.DataFrameReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimehswTest {
  @TempDir Path folder;

  private static DataFrameReader timehsw(String... options) {
    return excel(options).format("com.hsw.spark.excel");
  }

  @Test
  void itsSampleUnderTheDefaultsOfExcelFile() throws IOException {
    Object[][] rows =
        IntStream.range(0, 12)
            .mapToObj(
                i ->
                    i == 0
                        ? row("id", "name", "phone", "date")
                        : row(i, "张三", 13260623880.0, new Xlsx.Formatted(42575, "m/d/yy")))
            .toArray(Object[][]::new);
    Path file = Files.write(folder.resolve("testExcel.xls"), Xls.of(rows).bytes());
    assertThat(
            table(
                timehsw(
                        "useHeader",
                        "true",
                        "inferSchema",
                        "true",
                        "treatEmptyValuesAsNulls",
                        "true")
                    .load(file.toString())))
        .hasSize(12)
        .startsWith(
            "id:double,name:string,phone:double,date:double", "1.0|张三|1.326062388E10|42575.0");
  }

  @Test
  void cellsAsJavaPrintsThem() {
    String file =
        Xlsx.of(row(1001, true, new Xlsx.Raw("", "<f>A1*2</f><v>2002</v>"), "", " a,b", null, "-"))
            .save(folder.resolve("a.xlsx"));
    assertThat(
            table(
                timehsw(
                        "nullValue",
                        "-",
                        "delimiter",
                        ",",
                        "codec",
                        "gzip",
                        "charset",
                        "none",
                        "samplingRatio",
                        "9",
                        "parserLib",
                        "x",
                        "ignoreLeadingWhiteSpace",
                        "true")
                    .load(file)))
        .containsExactly(
            "C0:string,C1:string,C2:string,C3:string,C4:string,C5:string,C6:string",
            "1001.0|true|A1*2|| a,b|null|null");
  }

  @Test
  void sheetsByIndexOrAll() {
    String file =
        new Xlsx()
            .sheet("1", row("n"), row(10))
            .sheet("0", row("n"), row(20))
            .state("0", "hidden")
            .save(folder.resolve("a.xlsx"));
    assertThat(rows(timehsw("header", "true", "sheetNum", "0").load(file))).containsExactly("10.0");
    assertThat(rows(timehsw("header", "true", "sheetNumm", "1").load(file)))
        .containsExactly("20.0");
    assertThat(rows(timehsw("header", "true", "sheetNum", "0", "isAllSheet", "true").load(file)))
        .containsExactly("10.0", "20.0");
    assertThat(failure(() -> timehsw("isAllSheet", "yes").load(file))).contains("'isAllSheet'");
  }

  @Test
  void patternsAndModes() {
    String file =
        Xlsx.of(row("31/01/2024", "31/01/2024"), row("never")).save(folder.resolve("a.xlsx"));
    assertThat(
            rows(
                timehsw("dateFormat", "dd/MM/yyyy", "mode", "DROPMALFORMED")
                    .schema("a date, b timestamp")
                    .load(file)))
        .containsExactly("2024-01-31|2024-01-31T00:00:00Z");
  }
}
