package dev.sheaf.workbook.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Contexts;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          General             | 42                   | 42
          0.00%               | -0.125               | -0.125
          @                   | 123456789012345678   | 123456789012345680
          yyyy-mm-dd          | 45355                | 2024-03-04
          yyyy-mm-dd          | 45355.5              | 2024-03-04 12:00:00
          yyyy-mm-dd          | 45354.9999999999     | 2024-03-04
          m/d/yy h:mm         | 45355                | 2024-03-04 00:00:00
          m/d/yy h:mm         | 45355.5451403125     | 2024-03-04 13:05:00.123
          h:mm                | 0                    | 00:00:00
          h:mm                | 0.545138888888889    | 13:05:00
          h:mm                | 1.5                  | 36:00:00
          h:mm                | 45355.25             | 2024-03-04 06:00:00
          [h]:mm              | 400.25               | 9606:00:00
          [h]:mm              | -0.0625              | -01:30:00
          [h]:mm              | 1e15                 | 1000000000000000
          yyyy-mm-dd          | 0.25                 | 06:00:00
          yyyy-mm-dd          | 59                   | 1900-02-28
          yyyy-mm-dd          | 60                   | 60
          yyyy-mm-dd          | -3                   | -3
          yyyy-mm-dd          | 2958465              | 9999-12-31
          yyyy-mm-dd          | 2958466              | 2958466
          """)
  void spellsTheStoredValue(String code, double value, String expected) {
    assertThat(Cells.text(Cells.number(value, code), "locale", "de-DE")).isEqualTo(expected);
  }

  @Test
  void countsDatesButNotTimesFrom1904() {
    assertThat(Cells.text(Cells.number(0, "d-mmm", DateSystem.FROM_1904))).isEqualTo("1904-01-01");
    assertThat(Cells.text(Cells.number(0.5, "h:mm", DateSystem.FROM_1904))).isEqualTo("12:00:00");
  }

  @ParameterizedTest
  @CsvSource({"value", "display"})
  void spellsCellsThatHaveNoSerial(String cellText) {
    SheetRow row = Cells.emptyRow(DateSystem.FROM_1900, 14);
    row.addMoment(0, 0, LocalDate.of(1066, 10, 14).toEpochDay() * DateSystem.MILLIS_PER_DAY);
    row.addBoolean(1, 0, true);
    row.addBoolean(2, 0, false);
    row.addError(3, 0, Utf8.of("#N/A"));
    row.addText(4, 0, Utf8.of(" 007 "));
    row.addUnparsedNumber(5, 0, Utf8.of("1,5"));
    row.addUncalculated(6, 0);
    CellTexts texts = CellTexts.of(Contexts.options("cellText", cellText));
    assertThat(IntStream.range(0, row.size()).mapToObj(cell -> texts.of(row, cell).toString()))
        .containsExactly("1066-10-14", "TRUE", "FALSE", "#N/A", " 007 ", "1,5", "");
  }
}
