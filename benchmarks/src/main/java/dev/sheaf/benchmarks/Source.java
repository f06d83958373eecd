package dev.sheaf.benchmarks;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * A file or folder of orders, and what Spark must be told to read it.
 *
 * @param floor the workbook, or folder of them, against which it is timed
 */
record Source(String format, Map<String, String> options, File file, File floor, Layout layout)
    implements Serializable {
  /** With these spark-excel streams. */
  static final Map<String, String> SPARK_EXCEL_AT_ITS_BEST =
      Map.of("header", "true", "maxRowsInMemory", "1000", "dataAddress", "A1:J1048576");

  static Source excel(Path file) {
    return new Source("excel", Map.of(), file.toFile(), file.toFile(), Layout.PLAIN);
  }

  static Source csv(Orders orders) {
    return new Source(
        "csv",
        Map.of("header", "true"),
        orders.csv().toFile(),
        orders.xlsx().toFile(),
        Layout.PLAIN);
  }

  static Source fixedWidth(Orders orders) {
    String widths = orders.widths().stream().map(String::valueOf).collect(Collectors.joining(","));
    return new Source(
        "fixedwidth",
        Map.of("fixedWidths", widths),
        orders.fixedWidth().toFile(),
        orders.xlsx().toFile(),
        Layout.PLAIN);
  }

  Source with(Map<String, String> newOptions) {
    return new Source(format, newOptions, file, floor, layout);
  }

  Source with(Layout newLayout) {
    return new Source(format, options, file, floor, newLayout);
  }

  Source against(Path newFloor) {
    return new Source(format, options, file, newFloor.toFile(), layout);
  }

  Dataset<Row> load(SparkSession spark, Read read) {
    return read.load(
        spark.read().format(format).options(options), layout.schema(), file.toString());
  }
}
