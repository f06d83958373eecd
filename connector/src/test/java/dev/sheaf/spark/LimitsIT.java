package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Xls;
import dev.sheaf.testing.Xlsb;
import dev.sheaf.testing.Xlsx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each limit refuses by the file's and the option's name, and the option raises it. */
class LimitsIT {
  private static final String LONG = "x".repeat(30_000);
  private static final Object[][] TEXTS =
      IntStream.range(0, 10).mapToObj(i -> row(LONG + i)).toArray(Object[][]::new);
  private static final Object[] STYLED =
      IntStream.range(1, 40).mapToObj(i -> new Xlsx.Formatted(1, "0".repeat(i))).toArray();

  @TempDir Path folder;

  static Stream<Arguments> books() {
    Map<String, Function<Object[][], byte[]>> formats = new LinkedHashMap<>();
    formats.put("xlsx", rows -> Xlsx.of(rows).sheet("b").sheet("c").bytes());
    formats.put("xlsb", rows -> Xlsb.of(rows).sheet("b").sheet("c").bytes());
    formats.put("xls", rows -> Xls.of(rows).sheet("b").sheet("c").bytes());
    List<Arguments> books = new ArrayList<>();
    formats.forEach(
        (extension, format) -> {
          byte[] texts = format.apply(TEXTS);
          books.add(Arguments.of(extension, "maxTextBytes", 5000, 100_000, texts, 10));
          books.add(Arguments.of(extension, "maxSheets", 2, 3, texts, 10));
          books.add(Arguments.of(extension, "maxSharedStrings", 9, 10, texts, 10));
          books.add(Arguments.of(extension, "maxSpillBytes", 100_000, 1_000_000, texts, 10));
          books.add(
              Arguments.of(
                  extension, "maxStyles", 30, 60, format.apply(new Object[][] {STYLED}), 1));
        });
    Xlsx nested =
        Xlsx.of(row(new Xlsx.Raw("", "<v>1</v>" + "<a>".repeat(300) + "</a>".repeat(300))));
    books.add(Arguments.of("xlsx", "maxNestingDepth", 256, 400, nested.bytes(), 1));
    return books.stream();
  }

  @ParameterizedTest(name = "{1} in {0}")
  @MethodSource("books")
  void refusesUntilRaised(
      String extension, String option, int tooLow, int enough, byte[] book, int rowCount)
      throws IOException {
    Path file = Files.write(folder.resolve("book." + extension), book);
    assertThat(failure(() -> read(file, option, tooLow)))
        .contains("limit of " + tooLow, file.toString(), option);
    assertThat(read(file, option, enough)).hasSize(rowCount);
  }

  /** A limit is no damage, so it refuses even where damaged files are skipped. */
  private static List<String> read(Path file, String option, int limit) {
    return rows(
        excel(
                "header",
                "false",
                "sharedStringsMemory",
                "0",
                "ignoreCorruptFiles",
                "true",
                option,
                String.valueOf(limit))
            .load(file.toString()));
  }
}
