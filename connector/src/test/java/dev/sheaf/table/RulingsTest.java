package dev.sheaf.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the rows of {@code docs/rulings.md} on values typed by hand. */
class RulingsTest {
  private static final Pattern CODE = Pattern.compile("`([^`]*)`");

  static Stream<Arguments> rulings() throws IOException {
    return Files.readAllLines(Path.of(System.getProperty("sheaf.root"), "docs", "rulings.md"))
        .stream()
        .dropWhile(line -> !line.equals("## Values typed by hand"))
        .skip(1)
        .takeWhile(line -> !line.startsWith("## "))
        .filter(line -> line.startsWith("| `"))
        .map(line -> line.replace('⍽', '\u00a0').split("\\|", -1))
        .map(row -> Arguments.of(codes(row[1]), codes(row[2]), row[3]));
  }

  private static List<String> codes(String text) {
    return CODE.matcher(text).results().map(code -> code.group(1)).toList();
  }

  @ParameterizedTest
  @MethodSource("rulings")
  void holds(List<String> cells, List<String> readWith, String result) {
    TypedColumn column =
        new TypedColumn(
            cells,
            readWith.stream()
                .skip(1)
                .flatMap(option -> Stream.of(option.split("=", 2)))
                .toArray(String[]::new));
    List<String> actual = new ArrayList<>();
    boolean infers = readWith.get(0).equals("infer");
    DataType type = infers ? column.infer() : DataType.fromDDL(readWith.get(0));
    if (infers) {
      actual.add(type.simpleString());
    }
    actual.addAll(column.read(type));

    String[] valuesAndWarnings = result.split("; warns ", 2);
    assertThat(actual).isEqualTo(codes(valuesAndWarnings[0]));
    if (valuesAndWarnings.length > 1) {
      assertThat(String.join("\n", column.warnings())).contains(codes(valuesAndWarnings[1]));
    } else {
      assertThat(column.warnings()).allMatch(warning -> warning.contains("is not a valid"));
    }
  }
}
