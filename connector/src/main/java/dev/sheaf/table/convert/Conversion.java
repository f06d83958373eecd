package dev.sheaf.table.convert;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.typed.NullValues;
import dev.sheaf.table.typed.TypedNumbers;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.text.CellTexts;
import java.util.List;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;

/** What the fillers of one task share, and the choice of a filler for each type. */
public final class Conversion {
  private static final List<DataType> PLAIN_TYPES =
      List.of(
          DataTypes.ByteType,
          DataTypes.ShortType,
          DataTypes.IntegerType,
          DataTypes.LongType,
          DataTypes.FloatType,
          DataTypes.DoubleType,
          DataTypes.BooleanType,
          DataTypes.DateType,
          DataTypes.TimestampType,
          DataTypes.TimestampNTZType);

  final Options options;
  final Warnings warnings;
  final NullValues nulls;
  final TypedNumbers numbers;
  final CellTexts texts;
  final boolean hasLocale;
  final WaitingTexts waiting = new WaitingTexts();
  private long textBytes;
  private boolean emptyIsNull = true;

  public Conversion(Options options, Warnings warnings) {
    this.options = options;
    this.warnings = warnings;
    nulls = new NullValues(options);
    numbers = new TypedNumbers(options);
    texts = CellTexts.of(options);
    hasLocale = options.has(ReadOptions.LOCALE) || options.has(ReadOptions.NUMBER_LOCALE);
  }

  public static boolean supports(DataType type) {
    return PLAIN_TYPES.contains(type)
        || type instanceof StringType
        || type instanceof DecimalType
        || type instanceof DayTimeIntervalType;
  }

  /** A filler for a field whose type is supported. */
  public ColumnFiller fillerFor(StructField field, int capacity) {
    DataType type = field.dataType();
    Target target = new Target(field, new OnHeapColumnVector(capacity, type), this);
    if (type instanceof StringType) {
      return new StringFiller(target);
    } else if (type instanceof DecimalType decimal) {
      return new DecimalFiller(target, decimal);
    } else if (type instanceof DayTimeIntervalType interval) {
      return new IntervalFiller(target, interval);
    } else if (type.equals(DataTypes.DoubleType) || type.equals(DataTypes.FloatType)) {
      return new FloatingFiller(target);
    } else if (type.equals(DataTypes.BooleanType)) {
      return new BooleanFiller(target);
    } else if (type.equals(DataTypes.DateType)) {
      return new DateFiller(target);
    } else if (type.equals(DataTypes.TimestampType) || type.equals(DataTypes.TimestampNTZType)) {
      return new TimestampFiller(target);
    }
    return new IntegerFiller(target);
  }

  /** In a sheet as Sheaf wrote it, an empty text was an empty string and not a null. */
  public void startSheet(boolean isAsWritten) {
    emptyIsNull = options.find(ReadOptions.TREAT_EMPTY_VALUES_AS_NULLS).orElse(!isAsWritten);
  }

  boolean emptyIsNull() {
    return emptyIsNull;
  }

  public void startBatch() {
    textBytes = 0;
  }

  public void endRow(boolean isKept) {
    waiting.endRow(isKept);
  }

  /** The vectors are whole only after this. */
  public void endBatch() {
    waiting.putAll();
  }

  /** The bytes of text put into the present batch. */
  public long textBytes() {
    return textBytes;
  }

  void countText(int bytes) {
    textBytes += bytes;
  }
}
