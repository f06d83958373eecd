package dev.sheaf.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Random;
import org.apache.poi.ss.usermodel.DateUtil;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DateSystemTest {
  @ParameterizedTest
  @EnumSource(DateSystem.class)
  void agreesWithPoiBothWays(DateSystem system) {
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      int day = i < 200 ? i + 1 : random.nextInt(61, 2_950_000);
      if (day != 60) {
        double serial = day + random.nextInt(86_400_000) / 86_400_000.0;
        long expected = millis(DateUtil.getLocalDateTime(serial, system == DateSystem.FROM_1904));
        assertThat(system.toMillis(serial)).as("%s", serial).isEqualTo(expected);
        assertThat(system.toSerial(expected)).isCloseTo(serial, Offset.offset(1e-9));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "FROM_1900, 1, 1900-01-01T00:00",
    "FROM_1900, 59.5, 1900-02-28T12:00",
    "FROM_1900, 61, 1900-03-01T00:00",
    "FROM_1900, 45354.999999999, 2024-03-04T00:00",
    "FROM_1900, 45355.54513888, 2024-03-04T13:04:59.999",
    "FROM_1900, 45355.545138888, 2024-03-04T13:05",
    "FROM_1900, 2958465.5, 9999-12-31T12:00",
    "FROM_1904, 0, 1904-01-01T00:00",
    "FROM_1904, 60, 1904-03-01T00:00"
  })
  void roundsToTheMillisecond(DateSystem system, double serial, LocalDateTime expected) {
    assertThat(system.toMillis(serial)).isEqualTo(millis(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "FROM_1900, 0",
    "FROM_1900, 0.5",
    "FROM_1900, 60",
    "FROM_1900, 60.9",
    "FROM_1900, -1",
    "FROM_1900, 2958466",
    "FROM_1900, 2958465.999999999",
    "FROM_1904, 2957004",
    "FROM_1904, -0.5",
    "FROM_1904, 1e300",
    "FROM_1904, NaN"
  })
  void namesNoDay(DateSystem system, double serial) {
    assertThat(system.toMillis(serial)).isEqualTo(DateSystem.NO_DATE);
  }

  private static long millis(LocalDateTime time) {
    return time.toInstant(ZoneOffset.UTC).toEpochMilli();
  }
}
