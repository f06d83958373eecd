package dev.sheaf.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StoredNumbersTest {
  private final Random random = new Random(1);

  @Test
  void partsGiveTheDoubleThatTheJdkParses() {
    int undecided = 0;
    int tries = 300_000;
    for (int i = 0; i < tries; i++) {
      long digits = random.nextLong(StoredNumbers.powerOfTen(random.nextInt(13, 19)));
      undecided += agrees(digits, random.nextInt(18)) ? 0 : 1;
    }
    assertThat(undecided).isLessThan(tries / 20);
  }

  @Test
  void decimalsHalfwayBetweenTwoDoublesAreNeverRoundedWrongly() {
    for (int i = 0; i < 100_000; i++) {
      double below = Math.scalb(1 + random.nextDouble(), random.nextInt(59));
      BigDecimal half = new BigDecimal(below).add(new BigDecimal(Math.ulp(below) / 2));
      BigDecimal cut =
          half.setScale(18 - half.toBigInteger().toString().length(), RoundingMode.DOWN);
      agrees(cut.unscaledValue().longValueExact() + random.nextInt(2), cut.scale());
    }
  }

  /** False where the number is left to the full parser. */
  private static boolean agrees(long digits, int places) {
    long power = StoredNumbers.powerOfTen(places);
    double value = StoredNumbers.ofParts(digits / power, digits % power, places);
    if (!Double.isNaN(value)) {
      assertThat(value).isEqualTo(Double.parseDouble(digits + "E-" + places));
    }
    return !Double.isNaN(value);
  }
}
