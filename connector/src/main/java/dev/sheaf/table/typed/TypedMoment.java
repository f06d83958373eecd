package dev.sheaf.table.typed;

import java.time.LocalDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A date, perhaps with a time, as it was typed.
 *
 * @param zone the zone or offset, if the text names one
 */
public record TypedMoment(LocalDateTime local, @Nullable ZoneId zone) {}
