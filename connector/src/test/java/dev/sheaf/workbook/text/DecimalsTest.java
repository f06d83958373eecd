package dev.sheaf.workbook.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.workbook.Utf8Builder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  private static final MathContext FIFTEEN_DIGITS = new MathContext(15, RoundingMode.HALF_UP);

  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({
    "0.30000000000000004, 0.3",
    "1.1000000000000001, 1.1",
    "-0.0, 0",
    "0.9999999999999999, 1",
    "9007199254740992, 9007199254740992",
    "1234567890123456, 1234567890123456",
    "999999999999999.9, 1000000000000000",
    "1e21, 1000000000000000000000",
    "1e23, 1E+23",
    "1e-15, 0.000000000000001",
    "-1.5e-16, -1.5E-16",
    "1.7976931348623157e308, 1.7976931348623157E+308"
  })
  void spells(double value, String expected) {
    assertThat(text(value)).isEqualTo(expected);
  }

  @Test
  void roundsFractionsAsBigDecimalDoes() {
    for (int i = 0; i < 200_000; i++) {
      double value = anyNumber();
      if (value != Math.rint(value) && Math.abs(value) >= 1e-15) {
        assertThat(text(value))
            .isEqualTo(
                new BigDecimal(value).round(FIFTEEN_DIGITS).stripTrailingZeros().toPlainString());
      }
    }
  }

  @Test
  void wholeNumbersOfAnySizeParseBackExactly() {
    for (int i = 0; i < 20_000; i++) {
      double value = Math.rint(Math.scalb(random.nextDouble(), random.nextInt(200)));
      assertThat(Double.parseDouble(text(value))).isEqualTo(value);
    }
  }

  @Test
  void roundsToAnyPlaceAsBigDecimalDoes() {
    for (int i = 0; i < 200_000; i++) {
      double size = Math.abs(anyNumber());
      int power = random.nextInt(-6, 22);
      Utf8Builder out = new Utf8Builder();
      boolean isNotZero = Decimals.appendRounded(size, power, 1, out);
      BigDecimal expected =
          new BigDecimal(size)
              .round(FIFTEEN_DIGITS)
              .scaleByPowerOfTen(power)
              .setScale(0, RoundingMode.HALF_UP);
      assertThat(out.toString()).isEqualTo(expected.toPlainString());
      assertThat(isNotZero).isEqualTo(expected.signum() != 0);
    }
  }

  /** Decimals of every length, many of them ending in a half, and the doubles beside them. */
  private double anyNumber() {
    long digits = random.nextLong() % (long) Math.pow(10, random.nextInt(1, 18));
    double value =
        BigDecimal.valueOf(random.nextBoolean() ? digits * 10 + 5 : digits, random.nextInt(22))
            .doubleValue();
    return value + random.nextInt(-1, 2) * Math.ulp(value);
  }

  private static String text(double value) {
    Utf8Builder out = new Utf8Builder();
    Decimals.append(value, out);
    return out.toString();
  }
}
