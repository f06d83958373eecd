package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Logs;
import dev.sheaf.testing.Xlsx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each row of the table "Finding the table" in {@code docs/rulings.md}. */
class FindingRulingsIT {
  @TempDir Path folder;

  static Stream<Arguments> rulings() throws IOException {
    return Files.readAllLines(Path.of(System.getProperty("sheaf.root"), "docs", "rulings.md"))
        .stream()
        .dropWhile(line -> !line.equals("## Finding the table"))
        .dropWhile(line -> !line.startsWith("|"))
        .takeWhile(line -> line.startsWith("|"))
        .skip(2)
        .map(
            line ->
                Arguments.of(
                    Stream.of(line.replace("`", "").split("\\|", -1))
                        .skip(1)
                        .limit(5)
                        .map(String::strip)
                        .toArray()));
  }

  @ParameterizedTest
  @MethodSource("rulings")
  void holds(String sheet, String given, String columns, long rowCount, String warning) {
    Object[][] cells =
        Stream.of(sheet.split("/", -1))
            .map(
                row ->
                    Stream.of(row.split(",", -1))
                        .map(String::strip)
                        .map(
                            cell ->
                                cell.isEmpty()
                                    ? null
                                    : cell.matches("\\d+")
                                        ? (Object) Integer.valueOf(cell)
                                        : cell.replace("␣", " "))
                        .toArray())
            .toArray(Object[][]::new);
    String file = Xlsx.of(cells).save(folder.resolve("book.xlsx"));
    DataFrameReader reader =
        given.contains("=")
            ? excel(given.split("=", -1))
            : given.isEmpty() ? excel() : excel().schema(given);
    List<String> warnings =
        Logs.warnings(
            () -> {
              Dataset<Row> frame = reader.load(file);
              assertThat(String.join(", ", frame.columns())).isEqualTo(columns);
              assertThat(frame.count()).isEqualTo(rowCount);
            });
    if (warning.isEmpty()) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains(warning);
    }
  }
}
