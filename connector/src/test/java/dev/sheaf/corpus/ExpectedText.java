package dev.sheaf.corpus;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The documented text of a value, worked out here so that it shares nothing with the reader. */
final class ExpectedText {
  private static final long DAY = Duration.ofDays(1).toMillis();

  private static final int MOST_ELAPSED_DAYS = 10_000;

  private ExpectedText() {}

  /** Null stands for an empty cell. */
  static boolean matches(JsonNode cell, boolean date1904, @Nullable String text) {
    String type = cell.get("type").asText();
    if (type.equals("disputed") || text == null) {
      return type.equals("disputed");
    }
    JsonNode value = cell.get("value");
    return switch (type) {
      case "string", "error" -> text.equals(value.asText());
      case "boolean" -> text.equals(value.asBoolean() ? "TRUE" : "FALSE");
      case "number" -> isNumber(value.asDouble(), text);
      case "date" -> isDate(value.asDouble(), date1904, text);
      default -> throw new IllegalArgumentException("unknown type of cell: " + cell);
    };
  }

  private static boolean isNumber(double value, String text) {
    double size = Math.abs(value);
    if (size > 0x1p53) {
      // Many whole numbers stand for such a double, and any of them is right.
      return text.matches(size <= 1e21 ? "-?\\d+" : "-?\\d(\\.\\d+)?E\\+\\d+")
          && Double.parseDouble(text) == value;
    }
    BigDecimal exact = new BigDecimal(value);
    BigDecimal shown =
        (value == Math.rint(value) ? exact : exact.round(new MathContext(15))).stripTrailingZeros();
    return text.equals(size >= 1e-15 ? shown.toPlainString() : shown.toString());
  }

  /** The corpus does not give the format, so a serial may take each form that loses none of it. */
  private static boolean isDate(double serial, boolean date1904, String text) {
    long millis =
        new BigDecimal(serial)
            .multiply(BigDecimal.valueOf(DAY))
            .setScale(0, RoundingMode.HALF_UP)
            .longValue();
    // A date that is read as hours must not pass, and real sums of hours are small.
    if (Math.abs(serial) < MOST_ELAPSED_DAYS
        && text.equals((millis < 0 ? "-" : "") + clock(Math.abs(millis)))) {
      return true;
    }
    LocalDate day = serial < 0 ? null : day(millis / DAY, date1904);
    if (day == null) {
      return (serial < 0 || serial >= 1) && isNumber(serial, text);
    }
    return text.equals(day + " " + clock(millis % DAY))
        || (millis % DAY == 0 && text.equals(day.toString()));
  }

  /** The 1900 system has no day 0, and its day 60 is a 29 February that never was. */
  private static @Nullable LocalDate day(long serial, boolean date1904) {
    if (serial > 3_000_000 || (!date1904 && (serial == 0 || serial == 60))) {
      return null;
    }
    LocalDate zero =
        date1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < 60 ? 31 : 30);
    LocalDate day = zero.plusDays(serial);
    return day.getYear() > 9999 ? null : day;
  }

  private static String clock(long millis) {
    Duration time = Duration.ofMillis(millis);
    return String.format(
            Locale.ROOT,
            "%02d:%02d:%02d.%03d",
            time.toHours(),
            time.toMinutesPart(),
            time.toSecondsPart(),
            time.toMillisPart())
        .replace(".000", "");
  }
}
