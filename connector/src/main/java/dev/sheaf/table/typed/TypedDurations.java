package dev.sheaf.table.typed;

import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times of day and elapsed times typed as text. */
public final class TypedDurations {
  private static final Pattern CLOCK =
      Pattern.compile("(-?)([0-9]{1,9}):([0-5][0-9])(?::([0-5][0-9](?:\\.[0-9]{1,6})?))?");

  private TypedDurations() {}

  /** The duration that trimmed text spells, or null. */
  public static @Nullable Duration parse(String text) {
    Matcher clock = CLOCK.matcher(text);
    return clock.matches()
        ? Duration.parse(
            clock.group(1)
                + "PT"
                + clock.group(2)
                + "H"
                + clock.group(3)
                + "M"
                + Objects.toString(clock.group(4), "0")
                + "S")
        : null;
  }
}
