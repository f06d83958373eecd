package dev.sheaf.spark.write;

import dev.sheaf.spark.support.Quoting;
import java.util.List;
import org.apache.spark.sql.connector.distributions.Distribution;
import org.apache.spark.sql.connector.distributions.Distributions;
import org.apache.spark.sql.connector.expressions.Expressions;
import org.apache.spark.sql.connector.expressions.SortDirection;
import org.apache.spark.sql.connector.expressions.SortOrder;
import org.apache.spark.sql.connector.metric.CustomMetric;
import org.apache.spark.sql.connector.write.BatchWrite;
import org.apache.spark.sql.connector.write.RequiresDistributionAndOrdering;

/** The V2 write of a plan. */
final class ExcelWrite implements RequiresDistributionAndOrdering {
  private final StagedWrite batch;
  private final List<String> sortBy;

  /**
   * Spark sorts each task's rows by the given columns, so that a partition's rows come together.
   */
  ExcelWrite(WritePlan plan, Existing existing, List<String> sortBy) {
    this(
        plan.isSingleFile()
            ? new SingleFileWrite(plan, existing, OutputWorkbook::startPlannedSheet)
            : new FolderWrite(plan, existing),
        sortBy);
  }

  ExcelWrite(StagedWrite batch, List<String> sortBy) {
    this.batch = batch;
    this.sortBy = sortBy;
  }

  @Override
  public BatchWrite toBatch() {
    return batch;
  }

  @Override
  public Distribution requiredDistribution() {
    return Distributions.unspecified();
  }

  @Override
  public SortOrder[] requiredOrdering() {
    return sortBy.stream()
        .map(
            name ->
                Expressions.sort(Expressions.column(Quoting.column(name)), SortDirection.ASCENDING))
        .toArray(SortOrder[]::new);
  }

  @Override
  public CustomMetric[] supportedCustomMetrics() {
    return WriteCounts.declared();
  }

  @Override
  public String description() {
    return toString();
  }

  @Override
  public String toString() {
    return "ExcelWrite " + batch.plan.path();
  }
}
