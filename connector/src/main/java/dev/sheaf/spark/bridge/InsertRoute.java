package dev.sheaf.spark.bridge;

import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** How a SQL insert is to run. */
public sealed interface InsertRoute {
  /** Spark's own command fills a folder, with these options set. */
  record BySpark(Map<String, String> options) implements InsertRoute {}

  /** The format does it all. */
  non-sealed interface ByFormat extends InsertRoute {
    void insert(Dataset<Row> frame, boolean overwrites);
  }
}
