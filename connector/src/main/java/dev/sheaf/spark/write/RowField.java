package dev.sheaf.spark.write;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.CharType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.VarcharType;
import org.jspecify.annotations.Nullable;

/**
 * A column that is written.
 *
 * @param ordinal where Spark's rows have its value, or {@link #ABSENT}
 */
public record RowField(String name, DataType type, int ordinal) implements Serializable {
  /** The ordinal of a column that the rows lack. It is written as null. */
  public static final int ABSENT = -1;

  public static List<RowField> allOf(StructType schema) {
    StructField[] fields = schema.fields();
    return IntStream.range(0, fields.length)
        .mapToObj(i -> new RowField(fields[i].name(), plain(fields[i].dataType()), i))
        .toList();
  }

  /** A declared column may be of these, which in Spark 3.5 are no kinds of string. */
  private static DataType plain(DataType type) {
    return type instanceof VarcharType || type instanceof CharType ? DataTypes.StringType : type;
  }

  @Nullable Object valueIn(InternalRow row) {
    return row.isNullAt(ordinal) ? null : row.get(ordinal, type);
  }
}
