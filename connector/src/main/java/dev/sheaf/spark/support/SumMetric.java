package dev.sheaf.spark.support;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.connector.metric.CustomSumMetric;
import org.apache.spark.sql.connector.metric.CustomTaskMetric;

/** A count that the Spark UI adds up over all tasks. */
public final class SumMetric extends CustomSumMetric {
  private final String name;
  private final String description;

  /** The UI makes an instance by reflection, only to add values up. */
  public SumMetric() {
    this("", "");
  }

  public SumMetric(String name, String description) {
    this.name = name;
    this.description = description;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  private record Reading(String name, long value) implements CustomTaskMetric {}

  /** A reading for each metric, in order. */
  public static CustomTaskMetric[] readings(List<SumMetric> metrics, long... values) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> new Reading(metrics.get(i).name, values[i]))
        .toArray(CustomTaskMetric[]::new);
  }
}
