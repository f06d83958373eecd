package dev.sheaf.table.convert;

import java.util.List;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;

/** The types that cells convert to, and the filler of each. */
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

  private Conversion() {}

  public static boolean supports(DataType type) {
    return PLAIN_TYPES.contains(type)
        || type instanceof StringType
        || type instanceof DecimalType
        || type instanceof DayTimeIntervalType;
  }

  /** A filler for a field whose type is supported. */
  static ColumnFiller fillerFor(StructField field, int capacity, FillContext context) {
    DataType type = field.dataType();
    Target target = new Target(field, new OnHeapColumnVector(capacity, type), context);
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
}
