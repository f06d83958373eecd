package dev.sheaf.table.convert;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.typed.TypedMoment;
import dev.sheaf.workbook.SheetRow;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import org.apache.spark.sql.types.DataTypes;

/**
 * Both timestamps. Sheets hold wall-clock times, which a zoned column places in {@code timeZone} as
 * Spark's cast does: the earlier of two readings, and past a gap.
 */
final class TimestampFiller extends MomentFiller {
  private final boolean isZoned;
  private final ZoneRules rules;

  TimestampFiller(Target target) {
    super(
        target, isZoned(target) ? ReadOptions.TIMESTAMP_FORMAT : ReadOptions.TIMESTAMP_NTZ_FORMAT);
    isZoned = isZoned(target);
    rules = (isZoned ? context.options.get(ReadOptions.TIME_ZONE) : ZoneOffset.UTC).getRules();
  }

  private static boolean isZoned(Target target) {
    return target.field().dataType().equals(DataTypes.TimestampType);
  }

  @Override
  void putMillis(long moment, SheetRow row, int cell, int at) {
    LocalDateTime local =
        LocalDateTime.ofEpochSecond(
            Math.floorDiv(moment, 1000), Math.floorMod(moment, 1000) * 1_000_000, ZoneOffset.UTC);
    write(local, rules, row, cell, at);
  }

  @Override
  void putTyped(TypedMoment moment, SheetRow row, int cell, int at) {
    ZoneId zone = moment.zone();
    if (zone != null && !isZoned) {
      context.warnings.add(
          "zones left out",
          () ->
              row.place(cell)
                  + ": the zone is left out, since column \""
                  + field().name()
                  + "\" has none. Read it as timestamp to apply the zone.");
    }
    if (moment.isFinerThanMicros()) {
      context.warnings.add(
          "times finer than microseconds",
          () ->
              row.place(cell)
                  + ": digits past the microsecond are cut off, since column \""
                  + field().name()
                  + "\" is a timestamp. Read it as string to keep them.");
    }
    write(moment.local(), zone != null && isZoned ? zone.getRules() : rules, row, cell, at);
  }

  @Override
  void putFallback(int at) {
    vector.putLong(at, 0);
  }

  @SuppressWarnings("JavaLocalDateTimeGetNano") // The seconds are taken just before.
  private void write(LocalDateTime local, ZoneRules zone, SheetRow row, int cell, int at) {
    ZoneOffsetTransition change = zone.getTransition(local);
    if (change != null && change.isGap()) {
      context.warnings.add(
          "times in a daylight-saving gap",
          () ->
              row.place(cell)
                  + ": the clocks skipped "
                  + local
                  + " in this zone, so it reads as "
                  + local.plus(change.getDuration())
                  + ". Read the column as timestamp_ntz, or set timeZone to the zone that was"
                  + " meant.");
    }
    long seconds =
        local.toEpochSecond(change == null ? zone.getOffset(local) : change.getOffsetBefore());
    vector.putLong(
        at, Math.addExact(Math.multiplyExact(seconds, 1_000_000), local.getNano() / 1000));
  }
}
