package dev.sheaf.spark.bridge;

import dev.sheaf.options.Options;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A format that takes over some SQL inserts, which Spark would run as writes to a folder. */
public interface OwnInserts {
  boolean takesInsert(SparkSession spark, String path, Options options);

  void insert(Dataset<Row> frame, String path, boolean overwrites, Options options);
}
