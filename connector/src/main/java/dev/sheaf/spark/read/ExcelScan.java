package dev.sheaf.spark.read;

import dev.sheaf.options.Operation;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.spark.bridge.ListedFile;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.table.address.TableAddress;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.metric.CustomMetric;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.Statistics;
import org.apache.spark.sql.connector.read.SupportsReportStatistics;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A planned read of some files. */
final class ExcelScan implements Scan, Batch, SupportsReportStatistics {
  /** Workbooks are compressed: their rows take about this many times the file's size in memory. */
  private static final int EXPANSION = 3;

  private final SparkSession spark;
  private final List<ListedFile> files;
  private final ScanPlan plan;
  private final String source;
  private @Nullable List<FilesPartition> partitions;

  ExcelScan(SparkSession spark, List<ListedFile> files, ScanPlan plan, String source) {
    this.spark = spark;
    this.files = files;
    this.plan = plan;
    this.source = source;
  }

  @Override
  public StructType readSchema() {
    return plan.columns().output();
  }

  @Override
  public String description() {
    Options options = plan.access().options();
    Operation operation = options.get(ReadOptions.OPERATION);
    // Spark shortens long descriptions, so the sheet and range come first.
    return "ExcelScan "
        + (operation == Operation.LIST_SHEETS
            ? "Operation: " + operation
            : new TableAddress(options))
        + (plan.limit() == ScanPlan.ALL_ROWS ? "" : ", PushedLimit: " + plan.limit())
        + ", Files: "
        + files.size()
        + ", "
        + source
        + ", ReadSchema: "
        + readSchema().simpleString();
  }

  @Override
  public Batch toBatch() {
    return this;
  }

  @Override
  public ColumnarSupportMode columnarSupportMode() {
    return ColumnarSupportMode.SUPPORTED;
  }

  @Override
  public synchronized InputPartition[] planInputPartitions() {
    if (partitions == null) {
      partitions = new Partitioner(spark, plan.access()).split(files);
    }
    return partitions.toArray(InputPartition[]::new);
  }

  @Override
  public PartitionReaderFactory createReaderFactory() {
    return new ReaderFactory(plan);
  }

  @Override
  public CustomMetric[] supportedCustomMetrics() {
    return ReadCounts.declared();
  }

  /** As for Spark's own formats, the selected columns count with their share of a row. */
  @Override
  public Statistics estimateStatistics() {
    double bytes =
        EXPANSION
            * Sessions.fileCompressionFactor(spark)
            * files.stream().mapToLong(ListedFile::length).sum();
    return new Estimate(
        OptionalLong.of((long) (bytes * plan.columns().shareOfRow())), OptionalLong.empty());
  }

  private record Estimate(OptionalLong sizeInBytes, OptionalLong numRows) implements Statistics {}

  /** Spark reuses the results of equal scans. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ExcelScan scan
        && plan.givesSameRowsAs(scan.plan)
        && files.equals(scan.files);
  }

  @Override
  public int hashCode() {
    return Objects.hash(plan.limit(), plan.columns(), files.size());
  }
}
