package dev.sheaf.table.typed;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A date, perhaps with a time, as it was typed.
 *
 * @param zone the zone or offset, if the text names one
 */
public record TypedMoment(LocalDateTime local, @Nullable ZoneId zone) {
  public boolean hasTime() {
    return !local.toLocalTime().equals(LocalTime.MIDNIGHT);
  }

  /** Whether it has digits that Spark's timestamps lack. */
  public boolean isFinerThanMicros() {
    return local.toLocalTime().toNanoOfDay() % 1000 != 0;
  }
}
