package dev.sheaf.spark.write;

import dev.sheaf.spark.support.Quoting;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.connector.distributions.Distribution;
import org.apache.spark.sql.connector.distributions.Distributions;
import org.apache.spark.sql.connector.expressions.Expressions;
import org.apache.spark.sql.connector.expressions.SortDirection;
import org.apache.spark.sql.connector.expressions.SortOrder;
import org.apache.spark.sql.connector.metric.CustomMetric;
import org.apache.spark.sql.connector.write.BatchWrite;
import org.apache.spark.sql.connector.write.RequiresDistributionAndOrdering;

/** A write as Spark's V2 planner takes it. */
final class ExcelWrite implements RequiresDistributionAndOrdering {
  private final String path;
  private final List<String> sortBy;
  private final Supplier<StagedWrite> batch;

  /** Spark asks for the batch once the query is optimized, and before any task runs. */
  ExcelWrite(String path, List<String> sortBy, Supplier<StagedWrite> batch) {
    this.path = path;
    this.sortBy = sortBy;
    this.batch = batch;
  }

  /**
   * Spark sorts each task's rows by the given columns, so that a partition's rows come together.
   */
  static ExcelWrite of(WritePlan plan, Existing existing, List<String> sortBy) {
    FilePlan file = plan.file();
    return new ExcelWrite(
        file.path(),
        sortBy,
        () ->
            file.isSingleFile()
                ? new SingleFileWrite(
                    plan, new WorkbookSwap(file, existing), OutputWorkbook::startPlannedSheet)
                : new FolderWrite(plan, existing));
  }

  @Override
  public BatchWrite toBatch() {
    return batch.get();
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
    return "ExcelWrite " + path;
  }
}
