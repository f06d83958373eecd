package dev.sheaf.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DigitSpellingTest {
  @Test
  void spellsEveryFourDigitsInEveryPlaceAndWithAnyPadding() {
    for (long place = 1; place <= 1e14; place *= 100) {
      for (int digits = 0; digits < 10_000; digits++) {
        long value = digits * place + (digits % 2) * (place - 1);
        int least = digits % 23;
        String plain = Long.toString(value);
        assertThat(new Utf8Builder().append('x').appendDigits(value, least).toString())
            .isEqualTo("x" + "0".repeat(Math.max(0, least - plain.length())) + plain);
      }
    }
    assertThat(new Utf8Builder().appendDigits(Long.MAX_VALUE, 1))
        .hasToString("9223372036854775807");
  }
}
