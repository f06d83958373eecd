package dev.sheaf.table.convert;

import dev.sheaf.table.typed.TypedDurations;
import dev.sheaf.table.typed.TypedNumber;
import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.TimeUnit;
import org.apache.spark.sql.types.DayTimeIntervalType;

/** Day-time intervals: a number counts days. A date, or a rest finer than the type, is bad. */
final class IntervalFiller extends NumberFiller {
  /** By the type's last field: day, hour, minute, second. */
  private static final long[] MICROS_PER_STEP = {86_400_000_000L, 3_600_000_000L, 60_000_000L, 1};

  private static final double MOST_DAYS = 1e8;

  private final TypedDurations durations = new TypedDurations();
  private final long step;

  IntervalFiller(Target target, DayTimeIntervalType type) {
    super(target);
    step = MICROS_PER_STEP[type.endField()];
  }

  @Override
  boolean putNumber(SheetRow row, int cell, int at) {
    CellFormat.Kind meaning = row.meaning(cell);

    return (meaning == CellFormat.Kind.NUMBER || meaning.isTimeOnly())
        && writeDays(row.number(cell), at);
  }

  @Override
  boolean putParsed(Utf8 text, SheetRow row, int cell, int at) {
    Duration duration = durations.parse(text);
    if (duration == null) {
      return super.putParsed(text, row, cell, at);
    }
    // The conversion saturates and truncates, and then does not lead back.
    long micros = TimeUnit.MICROSECONDS.convert(duration);
    return Duration.of(micros, ChronoUnit.MICROS).equals(duration) && write(micros, at);
  }

  @Override
  boolean putTyped(TypedNumber number, SheetRow row, int cell, int at) {
    return !number.hasCurrency() && !number.isPercentage() && writeDays(number.toDouble(), at);
  }

  private boolean writeDays(double days, int at) {
    return Math.abs(days) < MOST_DAYS && write(DateSystem.durationMillis(days) * 1000, at);
  }

  @Override
  void putFallback(int at) {
    vector.putLong(at, 0);
  }

  private boolean write(long micros, int at) {
    vector.putLong(at, micros);
    return micros % step == 0;
  }
}
