package dev.sheaf.spark.fixedwidth;

import dev.sheaf.options.Option;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.convert.Conversion;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The text of each value of a row, in a spelling that reads back under the same options. */
final class FieldTexts {
  private static final DateTimeFormatter MOMENT =
      new DateTimeFormatterBuilder()
          .append(DateTimeFormatter.ISO_LOCAL_DATE)
          .appendLiteral(' ')
          .append(DateTimeFormatter.ISO_LOCAL_TIME)
          .toFormatter(Locale.ROOT);

  private interface Text {
    String of(InternalRow row, int column);
  }

  private final Options options;
  private final String nullText;
  private final char decimalMark;
  private final List<Text> texts;

  /** Fails if a column's type has no text. */
  FieldTexts(StructType schema, Options options) {
    this.options = options;
    nullText = options.find(ReadOptions.NULL_VALUE).orElse("");
    decimalMark =
        java.text.DecimalFormatSymbols.getInstance(options.get(ReadOptions.LOCALE))
                    .getDecimalSeparator()
                == ','
            ? ','
            : '.';
    texts = Stream.of(schema.fields()).map(this::textFor).toList();
  }

  String of(InternalRow row, int column) {
    return row.isNullAt(column) ? nullText : texts.get(column).of(row, column);
  }

  private Text textFor(StructField field) {
    DataType type = field.dataType();
    if (type instanceof DecimalType decimal) {
      return (row, column) ->
          row.getDecimal(column, decimal.precision(), decimal.scale())
              .toJavaBigDecimal()
              .toPlainString()
              .replace('.', decimalMark);
    } else if (type.equals(DataTypes.DoubleType) || type.equals(DataTypes.FloatType)) {
      return (row, column) -> floating((Number) row.get(column, type));
    } else if (type.equals(DataTypes.DateType)) {
      DateTimeFormatter format =
          pattern(ReadOptions.DATE_FORMAT).orElse(DateTimeFormatter.ISO_LOCAL_DATE);
      return (row, column) ->
          format.format(LocalDate.ofEpochDay(row.getInt(column)).atStartOfDay());
    } else if (type.equals(DataTypes.TimestampNTZType)) {
      DateTimeFormatter format = pattern(ReadOptions.TIMESTAMP_NTZ_FORMAT).orElse(MOMENT);
      return (row, column) -> format.format(moment(row.getLong(column), ZoneOffset.UTC));
    } else if (type.equals(DataTypes.TimestampType)) {
      ZoneId zone = options.get(ReadOptions.TIME_ZONE);
      Optional<DateTimeFormatter> format = pattern(ReadOptions.TIMESTAMP_FORMAT);
      return (row, column) -> {
        ZonedDateTime moment = moment(row.getLong(column), zone);
        return format.isPresent() ? format.get().format(moment) : unambiguous(moment);
      };
    } else if (type instanceof DayTimeIntervalType) {
      return (row, column) -> elapsed(Duration.of(row.getLong(column), ChronoUnit.MICROS));
    } else if (Conversion.supports(type) || type instanceof NullType) {
      return (row, column) -> row.get(column, type).toString();
    }
    throw new IllegalArgumentException(
        "Column \""
            + field.name()
            + "\" is "
            + type.simpleString()
            + ", which fixed-width text cannot hold. Make it a string first, as with to_json or"
            + " hex.");
  }

  private Optional<DateTimeFormatter> pattern(Option<String> option) {
    return options
        .find(option)
        .map(text -> DateTimeFormatter.ofPattern(text, options.get(ReadOptions.LOCALE)));
  }

  private String floating(Number number) {
    double value = number.doubleValue();
    if (Double.isFinite(value)) {
      return number.toString().replace('.', decimalMark);
    }
    return options.get(
        Double.isNaN(value)
            ? ReadOptions.NAN_VALUE
            : value > 0 ? ReadOptions.POSITIVE_INF : ReadOptions.NEGATIVE_INF);
  }

  private static ZonedDateTime moment(long micros, ZoneId zone) {
    return Instant.EPOCH.plus(micros, ChronoUnit.MICROS).atZone(zone);
  }

  /** The hour that repeats when clocks go back needs its offset the second time. */
  private static String unambiguous(ZonedDateTime moment) {
    return MOMENT.format(moment)
        + (moment.equals(moment.withEarlierOffsetAtOverlap()) ? "" : moment.getOffset());
  }

  private static String elapsed(Duration duration) {
    Duration size = duration.abs();
    String clock = DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.MIDNIGHT.plus(size));
    return (duration.isNegative() ? "-" : "") + size.toHours() + clock.substring(2);
  }
}
