package dev.sheaf.examples;

import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;

/** Input for the commands under test. */
final class Samples {
  private Samples() {}

  static Path workbook(Path file) {
    try (SparkSession spark = Examples.startSpark(file.getParent())) {
      return SampleWorkbook.write(spark, file);
    }
  }
}
