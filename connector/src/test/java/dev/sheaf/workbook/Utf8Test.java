package dev.sheaf.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Utf8Test {
  private static final String SPACES = " \t\r\n\u00A0\u2003\u202F\u3000\u200B\uFEFF";

  @Test
  void trimsSpacesOfEveryWidthAndNothingElse() {
    // Some of the letters share their last byte with the no-break space.
    int[] characters = (SPACES + "aà°Ġ†€😠").codePoints().toArray();
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      int[] chosen =
          random.ints(random.nextInt(6), 0, characters.length).map(at -> characters[at]).toArray();
      String text = new String(chosen, 0, chosen.length);
      byte[] surrounded = (" " + text + " ").getBytes(UTF_8);
      Utf8 view = new Utf8().set(surrounded, 1, surrounded.length - 2);
      assertThat(view.trimEnd().toString())
          .isEqualTo(text.replaceFirst("[" + SPACES + "]+\\z", ""));
      assertThat(Utf8.trim(text)).isEqualTo(view.toString().replaceFirst("^[" + SPACES + "]+", ""));
    }
  }

  @Test
  void encodesEveryCharacterAsTheJdkDoes() {
    int[] all =
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .filter(c -> Character.getType(c) != Character.SURROGATE)
            .toArray();
    String text = new String(all, 0, all.length);
    assertThat(new Utf8Builder().append(text).view(new Utf8()).sameAs(Utf8.of(text))).isTrue();
  }

  @Test
  void replacesHalfASurrogatePair() {
    assertThat(new Utf8Builder().append("a\uD83Db")).hasToString("a\uFFFDb");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, 0",
    "7, 3, 007",
    "1000, 2, 1000",
    "9223372036854775807, 1, 9223372036854775807"
  })
  void padsDigits(long value, int leastDigits, String expected) {
    assertThat(new Utf8Builder().appendDigits(value, leastDigits)).hasToString(expected);
  }
}
