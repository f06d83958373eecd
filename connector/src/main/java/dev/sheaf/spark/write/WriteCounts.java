package dev.sheaf.spark.write;

import dev.sheaf.spark.support.SumMetric;
import java.util.List;
import org.apache.spark.sql.connector.metric.CustomMetric;
import org.apache.spark.sql.connector.metric.CustomTaskMetric;

/** What a task has written, for the Spark UI. */
final class WriteCounts {
  private static final List<SumMetric> METRICS =
      List.of(
          new SumMetric("rowsWritten", "rows written"),
          new SumMetric("filesWritten", "files written"),
          new SumMetric("valuesAsText", "values written as text"));

  long rows;
  long files;

  /**
   * Spark takes the last reading before the last file is closed, so bytes go to the task's own
   * metrics.
   */
  long bytes;

  static CustomMetric[] declared() {
    return METRICS.toArray(CustomMetric[]::new);
  }

  CustomTaskMetric[] values(long valuesAsText) {
    return SumMetric.readings(METRICS, rows, files, valuesAsText);
  }
}
