package dev.sheaf.spark.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.write.RowValues;
import dev.sheaf.workbook.write.RowValues.Kind;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Locale;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;

/**
 * Turns Spark's rows into cell values. What no number cell can hold becomes text that reads back
 * the same.
 */
final class RowEncoder {
  private static final int DIGITS = 15;
  private static final long TOO_MANY_DIGITS = 1_000_000_000_000_000L;

  /** Excel shows no negative time, and none beyond its last date. */
  private static final long MOST_MILLIS = 2_958_465 * DateSystem.MILLIS_PER_DAY;

  private final RowValues values;
  private final int[] ordinals;
  private final Setter[] setters;
  private final Options options;
  private final Warnings warnings;
  private final Place place;
  private final byte @Nullable [] nullText;
  private long asText;

  private interface Setter {
    void set(InternalRow row, int ordinal, int position);
  }

  RowEncoder(WritePlan plan, Warnings warnings) {
    this.warnings = warnings;
    options = plan.options();
    place = plan.file().place();
    ordinals = plan.cells().stream().mapToInt(RowField::ordinal).toArray();
    values = new RowValues(ordinals.length);
    nullText = options.find(WriteOptions.NULL_VALUE).map(text -> text.getBytes(UTF_8)).orElse(null);
    setters = plan.cells().stream().map(this::setterFor).toArray(Setter[]::new);
  }

  /** The row's values, valid until the next call. */
  RowValues encode(InternalRow row) {
    values.clear();
    for (int position = 0; position < ordinals.length; position++) {
      if (ordinals[position] != RowField.ABSENT && !row.isNullAt(ordinals[position])) {
        setters[position].set(row, ordinals[position], position);
      } else if (nullText != null) {
        values.setText(position, nullText, 0, nullText.length);
      }
    }
    return values;
  }

  /** How many numbers and times had to become text. */
  long valuesAsText() {
    return asText;
  }

  private Setter setterFor(RowField field) {
    DataType type = field.type();
    if (type instanceof StringType) {
      return (row, ordinal, position) -> {
        byte[] text = row.getUTF8String(ordinal).getBytes();
        values.setText(position, text, 0, text.length);
      };
    } else if (CellColumns.holdsCells(type)) {
      return (row, ordinal, position) ->
          CellColumns.read(row.getArray(ordinal), field, place, values);
    } else if (type instanceof DecimalType decimal) {
      return (row, ordinal, position) ->
          setDecimal(
              position,
              row.getDecimal(ordinal, decimal.precision(), decimal.scale()).toJavaBigDecimal());
    } else if (type instanceof DayTimeIntervalType) {
      return (row, ordinal, position) -> setDuration(position, row.getLong(ordinal), field);
    }
    return switch (type.typeName()) {
      case "boolean" ->
          (row, ordinal, position) ->
              values.set(position, Kind.BOOLEAN, row.getBoolean(ordinal) ? 1 : 0);
      case "byte" ->
          (row, ordinal, position) -> values.set(position, Kind.WHOLE, row.getByte(ordinal));
      case "short" ->
          (row, ordinal, position) -> values.set(position, Kind.WHOLE, row.getShort(ordinal));
      case "integer" ->
          (row, ordinal, position) -> values.set(position, Kind.WHOLE, row.getInt(ordinal));
      case "long" -> (row, ordinal, position) -> setLong(position, row.getLong(ordinal));
      case "float" -> (row, ordinal, position) -> setDouble(position, widen(row.getFloat(ordinal)));
      case "double" -> (row, ordinal, position) -> setDouble(position, row.getDouble(ordinal));
      case "date" ->
          (row, ordinal, position) ->
              values.set(position, Kind.DATE, row.getInt(ordinal) * DateSystem.MILLIS_PER_DAY);
      case "timestamp_ntz" ->
          (row, ordinal, position) ->
              values.set(position, Kind.DATE_TIME, toMillis(row.getLong(ordinal), field));
      case "timestamp" -> {
        ZoneRules rules = options.get(WriteOptions.TIME_ZONE).getRules();
        yield (row, ordinal, position) ->
            setInstant(position, toMillis(row.getLong(ordinal), field), rules);
      }
      default -> (row, ordinal, position) -> values.set(position, Kind.BLANK, 0);
    };
  }

  private void setLong(int position, long value) {
    if (value > -TOO_MANY_DIGITS && value < TOO_MANY_DIGITS) {
      values.set(position, Kind.WHOLE, value);
    } else {
      setDecimal(position, BigDecimal.valueOf(value));
    }
  }

  private void setDecimal(int position, BigDecimal value) {
    if (value.precision() <= DIGITS || value.stripTrailingZeros().precision() <= DIGITS) {
      values.setNumber(position, value.doubleValue());
    } else {
      setAsText(position, value.toPlainString());
    }
  }

  /** By the float's own digits, so that 0.1 does not become 0.10000000149. */
  private static double widen(float value) {
    double shortest = Double.parseDouble(Float.toString(value));
    return (float) shortest == value ? shortest : value;
  }

  private void setDouble(int position, double value) {
    if (Double.isNaN(value)) {
      setAsText(position, options.get(WriteOptions.NAN_VALUE));
    } else if (Double.isInfinite(value)) {
      setAsText(
          position, options.get(value > 0 ? WriteOptions.POSITIVE_INF : WriteOptions.NEGATIVE_INF));
    } else if (value != 0 && Math.abs(value) < Double.MIN_NORMAL) {
      // Excel takes these for 0.
      setAsText(position, Double.toString(value));
    } else {
      values.setNumber(position, value);
    }
  }

  private void setInstant(int position, long millis, ZoneRules rules) {
    Instant instant = Instant.ofEpochMilli(millis);
    ZoneOffset offset = rules.getOffset(instant);
    if (!rules.isFixedOffset()) {
      LocalDateTime local = LocalDateTime.ofInstant(instant, offset);
      ZoneOffsetTransition change = rules.getTransition(local);
      // When clocks go back an hour comes twice, and a bare time reads as the first.
      if (change != null && !change.getOffsetBefore().equals(offset)) {
        setAsText(position, DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(local.atOffset(offset)));
        return;
      }
    }
    values.set(position, Kind.DATE_TIME, millis + offset.getTotalSeconds() * 1000L);
  }

  private void setDuration(int position, long micros, RowField field) {
    if (micros >= 0 && micros / 1000 < MOST_MILLIS) {
      values.set(position, Kind.DURATION, toMillis(micros, field));
      return;
    }
    long seconds = Math.abs(micros / 1_000_000);
    String fraction =
        String.format(Locale.ROOT, ".%06d", Math.abs(micros % 1_000_000)).replaceAll("\\.?0*$", "");
    setAsText(
        position,
        String.format(
            Locale.ROOT,
            "%s%d:%02d:%02d%s",
            micros < 0 ? "-" : "",
            seconds / 3600,
            seconds / 60 % 60,
            seconds % 60,
            fraction));
  }

  private long toMillis(long micros, RowField field) {
    if (micros % 1000 != 0) {
      warnings.add(
          "times cut to milliseconds",
          () ->
              place
                  + ": column \""
                  + field.name()
                  + "\" has microseconds, and a cell keeps only milliseconds. Cast it to string to"
                  + " keep them.");
    }
    return Math.floorDiv(micros, 1000);
  }

  private void setAsText(int position, String text) {
    asText++;
    values.setText(position, text);
  }
}
