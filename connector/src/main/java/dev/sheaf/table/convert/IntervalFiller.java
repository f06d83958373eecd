package dev.sheaf.table.convert;

import dev.sheaf.table.typed.TypedDurations;
import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.SheetRow;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.apache.spark.sql.types.DayTimeIntervalType;

/** Day-time intervals: a number counts days. A date, or a rest finer than the type, is bad. */
final class IntervalFiller extends TypedFiller {
  /** By the type's last field: day, hour, minute, second. */
  private static final long[] MICROS_PER_STEP = {86_400_000_000L, 3_600_000_000L, 60_000_000L, 1};

  private static final double MOST_DAYS = 1e8;

  private final long step;

  IntervalFiller(Target target, DayTimeIntervalType type) {
    super(target);
    step = MICROS_PER_STEP[type.endField()];
  }

  @Override
  boolean putNumber(SheetRow row, int cell, int at) {
    CellFormat.Kind meaning = row.meaning(cell);
    double days = row.number(cell);
    return (meaning == CellFormat.Kind.NUMBER || meaning.isTimeOnly())
        && Math.abs(days) < MOST_DAYS
        && write(DateSystem.durationMillis(days) * 1000, at);
  }

  @Override
  boolean putParsed(String text, SheetRow row, int cell, int at) {
    Duration duration = TypedDurations.parse(text);
    return duration != null
        && Math.abs(duration.toDays()) < MOST_DAYS
        && write(TimeUnit.MICROSECONDS.convert(duration), at);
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
