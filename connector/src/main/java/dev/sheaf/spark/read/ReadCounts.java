package dev.sheaf.spark.read;

import dev.sheaf.spark.support.SumMetric;
import java.util.List;
import org.apache.spark.sql.connector.metric.CustomMetric;
import org.apache.spark.sql.connector.metric.CustomTaskMetric;

/** What a task has read, for the Spark UI. */
final class ReadCounts {
  private static final List<SumMetric> METRICS =
      List.of(
          new SumMetric("filesRead", "files read"),
          new SumMetric("sheetsRead", "sheets read"),
          new SumMetric("rowsRead", "rows read"),
          new SumMetric("bytesRead", "bytes read"),
          new SumMetric("badCells", "bad cells"));

  long files;
  long sheets;
  long rows;
  long bytes;

  static CustomMetric[] declared() {
    return METRICS.toArray(CustomMetric[]::new);
  }

  CustomTaskMetric[] values(long badCells) {
    return SumMetric.readings(METRICS, files, sheets, rows, bytes, badCells);
  }
}
