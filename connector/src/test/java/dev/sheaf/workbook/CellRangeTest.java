package dev.sheaf.workbook;

import static dev.sheaf.workbook.CellRange.OPEN_END;
import static dev.sheaf.workbook.CellRange.OPEN_START;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellRangeTest {
  @Test
  void readsEveryShape() {
    assertThat(CellRange.parse("B3")).contains(new CellRange(2, 1, OPEN_END, OPEN_END));
    assertThat(CellRange.parse("$b$3:$F$35")).contains(new CellRange(2, 1, 34, 5));
    assertThat(CellRange.parse("F35:B3")).contains(new CellRange(2, 1, 34, 5));
    assertThat(CellRange.parse("B3:F")).contains(new CellRange(2, 1, OPEN_END, 5));
    assertThat(CellRange.parse("A:D")).contains(new CellRange(OPEN_START, 0, OPEN_END, 3));
    assertThat(CellRange.parse("3:10")).contains(new CellRange(2, OPEN_START, 9, OPEN_END));
    assertThat(CellRange.parse("XFD1048576:ZZZ9999999"))
        .contains(new CellRange(1_048_575, 16_383, 9_999_998, 18_277));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "A",
        "3",
        "A0",
        "A01",
        "A1:",
        ":B2",
        "A:3",
        "A1:B2:C3",
        "Data1",
        "XFE1",
        "A1048577",
        "A99999999999",
        "Ä1"
      })
  void rejects(String text) {
    assertThat(CellRange.parse(text)).isEmpty();
  }

  @Test
  void namesColumnsAsPoiDoes() {
    for (int column = 0; column < CellAddress.MAX_COLUMNS; column++) {
      String letters = CellReference.convertNumToColString(column);
      assertThat(CellAddress.of(6, column)).isEqualTo(letters + "7");
      assertThat(CellAddress.column(letters.toLowerCase(Locale.ROOT))).isEqualTo(column);
    }
  }

  @Test
  void quotesSheetNamesThatNeedIt() {
    assertThat(Stream.of("Umsätze_1", "My Sheet", "Bob's", "a!b").map(CellAddress::quoteSheet))
        .containsExactly("Umsätze_1", "'My Sheet'", "'Bob''s'", "'a!b'");
  }
}
