package dev.sheaf.benchmarks;

import java.io.File;
import java.io.Serializable;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** A workbook and its true sums. */
record Workload(String title, File file, Sums sums) implements Serializable {
  static Workload orders(int rows) {
    Orders orders = Orders.generated(rows);
    return new Workload(
        Markdown.count(rows) + " rows of orders", orders.xlsx().toFile(), orders.sums());
  }

  /**
   * Reads the workbook with no option set, or with a given schema if there is an output to write.
   */
  Job job(SparkSession spark, @Nullable Output output) {
    Source source = Source.excel(file.toPath());
    return output == null
        ? new Query(Read.STRINGS, source, sums, false).job(spark)
        : output.job(source.load(spark, Read.SCHEMA), sums);
  }
}
