package dev.sheaf.table.infer;

import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.jspecify.annotations.Nullable;

/** Types that one column's values may mix, in the order in which they are preferred. */
enum Family {
  /** Before numbers, since digits count as a date only under a pattern that the user gave. */
  MOMENT("dates", ValueKind.DATE | ValueKind.TIMESTAMP | ValueKind.ZONED),
  NUMBER("numbers", ValueKind.INT | ValueKind.LONG | ValueKind.DOUBLE),
  BOOLEAN("booleans", ValueKind.BOOLEAN);

  final String plural;
  final int kinds;

  Family(String plural, int kinds) {
    this.plural = plural;
    this.kinds = kinds;
  }

  /** Null for a string, and for a type that is never inferred. */
  static @Nullable Family of(DataType type) {
    if (type instanceof NumericType) {
      return NUMBER;
    } else if (type instanceof DateType
        || type instanceof TimestampType
        || type instanceof TimestampNTZType) {
      return MOMENT;
    }
    return type instanceof BooleanType ? BOOLEAN : null;
  }
}
