package dev.sheaf.spark.bridge;

import java.time.ZoneId;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.catalog.ExternalCatalogUtils;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** Partition values spelt as Spark's own formats spell them. */
public final class Partitions {
  private Partitions() {}

  /** A value, as Spark holds it, cast to a string. */
  public static String text(Object value, DataType type, ZoneId zone) {
    return new Cast(
            new Literal(value, type), DataTypes.StringType, scala.Option.apply(zone.getId()))
        .eval(InternalRow.empty())
        .toString();
  }

  /** A {@code key=value} folder's name, escaped. */
  public static String folder(String column, @Nullable String text) {
    return ExternalCatalogUtils.getPartitionPathString(column, text);
  }
}
