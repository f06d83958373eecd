package dev.sheaf.spark.bridge;

import dev.sheaf.options.Options;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/**
 * A format that checks a write during analysis. Spark deletes old data before it asks otherwise.
 */
public interface CheckedWrites {
  /**
   * Fails if no rows of these columns, which are without the partition columns, could be written.
   */
  void checkWrite(SparkSession spark, String folder, StructType schema, Options options);
}
