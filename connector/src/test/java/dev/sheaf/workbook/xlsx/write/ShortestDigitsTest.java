package dev.sheaf.workbook.xlsx.write;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.workbook.Utf8Builder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShortestDigitsTest {
  private static String spelt(double value) {
    Utf8Builder out = new Utf8Builder();
    ShortestDigits.append(value, out);
    return out.toString();
  }

  @Test
  void everyDoubleReadsBack() {
    new Random(1)
        .longs(20_000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(value -> assertThat(Double.parseDouble(spelt(value))).isEqualTo(value));
  }

  @Test
  void noShorterSpellingReadsBack() {
    Random random = new Random(2);
    List<Double> values = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      values.add(Math.pow(10, random.nextDouble(-5, 15)));
      values.add(random.nextInt(1, 1_000_000) / Math.pow(10, random.nextInt(5)));
    }
    IntStream.range(-16, 49)
        .mapToDouble(power -> Math.scalb(1.0, power))
        .forEach(edge -> values.addAll(List.of(Math.nextDown(edge), edge, Math.nextUp(edge))));
    IntStream.range(-4, 15)
        .mapToDouble(power -> Double.parseDouble("1e" + power))
        .forEach(edge -> values.addAll(List.of(Math.nextDown(edge), edge, Math.nextUp(edge))));
    for (double value : values) {
      BigDecimal digits = new BigDecimal(spelt(value)).stripTrailingZeros();
      assertThat(digits.doubleValue()).isEqualTo(value);
      if (digits.precision() > 1) {
        assertThat(new BigDecimal(value, new MathContext(digits.precision() - 1)).doubleValue())
            .as("%s", digits)
            .isNotEqualTo(value);
      }
    }
  }

  @Test
  void usualNumbersArePlain() {
    assertThat(
            Stream.of(0.0, -0.0, -12.0, 0.1, -1234.56, 0.00002, 0.1 + 0.2)
                .map(ShortestDigitsTest::spelt))
        .containsExactly("0", "0", "-12", "0.1", "-1234.56", "0.00002", "0.30000000000000004");
  }
}
