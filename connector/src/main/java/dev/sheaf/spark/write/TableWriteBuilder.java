package dev.sheaf.spark.write;

import dev.sheaf.options.Options;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.write.SupportsDynamicOverwrite;
import org.apache.spark.sql.connector.write.SupportsTruncate;
import org.apache.spark.sql.connector.write.Write;
import org.apache.spark.sql.connector.write.WriteBuilder;
import org.apache.spark.sql.types.StructType;

/**
 * An insert into a view or a catalog's table. It plans only once Spark has said whether it
 * overwrites.
 */
public final class TableWriteBuilder implements SupportsTruncate, SupportsDynamicOverwrite {
  private final String path;
  private final StructType schema;
  private final List<String> partitionBy;
  private final Options options;
  private Existing existing = Existing.KEEP;

  public TableWriteBuilder(
      String path, StructType schema, List<String> partitionBy, Options options) {
    this.path = path;
    this.schema = schema;
    this.partitionBy = partitionBy;
    this.options = options;
  }

  @Override
  public WriteBuilder truncate() {
    existing = Existing.REPLACE;
    return this;
  }

  @Override
  public WriteBuilder overwriteDynamicPartitions() {
    existing = Existing.REPLACE_PARTITIONS;
    return this;
  }

  @Override
  public Write build() {
    return new TableTarget(SparkSession.active(), path, options)
        .write(schema, partitionBy, existing);
  }
}
