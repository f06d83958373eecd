package dev.sheaf.workbook.write;

import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;

/** What the options {@code property.<name>} may hold, in any format. */
public final class PropertyValues {
  private static final int MOST_NAME_CHARACTERS = 255;

  private PropertyValues() {}

  public static void check(Options options) {
    options
        .family(WriteOptions.PROPERTY)
        .forEach(
            (name, value) -> {
              if (name.isBlank() || name.length() > MOST_NAME_CHARACTERS) {
                throw new IllegalArgumentException(
                    "Option 'property."
                        + name
                        + "' needs a name of 1 to 255 characters after the dot.");
              }
              if (isMoment(name)) {
                moment(name, value);
              }
            });
  }

  public static boolean isMoment(String name) {
    return Stream.of("created", "modified", "lastPrinted").anyMatch(name::equalsIgnoreCase);
  }

  public static Instant moment(String name, String value) {
    try {
      return OffsetDateTime.parse(value.contains("T") ? value : value + "T00:00Z")
          .toInstant()
          .truncatedTo(ChronoUnit.SECONDS);
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(
          "Option 'property."
              + name
              + "' is \""
              + value
              + "\". Give a date such as 2024-01-31, or a moment such as 2024-01-31T09:30:00Z.",
          e);
    }
  }
}
