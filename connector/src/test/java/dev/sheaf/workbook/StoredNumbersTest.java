package dev.sheaf.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredNumbersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0",
        "+1",
        "1.",
        ".5",
        "1.1000000000000001",
        "1.2345678901234568E+17",
        "4.9e-324",
        " 12 ",
        "\n7\t"
      })
  void parsesAsTheJdkDoes(String text) {
    assertThat((Object) parse(text)).isEqualTo(Double.parseDouble(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "-",
        ".",
        "1,5",
        "1 2",
        "1e",
        "NaN",
        "INF",
        "Infinity",
        "1d",
        "1f ",
        "0x1p3",
        "  0x1p3",
        "1e999",
        "12abc",
        "１"
      })
  void neverParsesAPart(String text) {
    assertThat(parse(text)).isNaN();
  }

  @Test
  void givesBackEveryDouble() {
    new Random(1)
        .longs(20_000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(value -> assertThat(parse(Double.toString(value))).isEqualTo(value));
  }

  private static double parse(String text) {
    byte[] surrounded = ("9" + text + "9").getBytes(UTF_8);
    return StoredNumbers.parse(surrounded, 1, surrounded.length - 2);
  }
}
