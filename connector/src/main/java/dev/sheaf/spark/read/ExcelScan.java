package dev.sheaf.spark.read;

import dev.sheaf.options.Operation;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.spark.bridge.ListedFile;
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
  private final FileAccess access;
  private final ScanColumns columns;
  private final long limit;
  private final String source;
  private @Nullable List<FilesPartition> partitions;

  ExcelScan(
      SparkSession spark,
      List<ListedFile> files,
      FileAccess access,
      ScanColumns columns,
      long limit,
      String source) {
    this.spark = spark;
    this.files = files;
    this.access = access;
    this.columns = columns;
    this.limit = limit;
    this.source = source;
  }

  @Override
  public StructType readSchema() {
    return columns.output();
  }

  @Override
  public String description() {
    Options options = access.options();
    Operation operation = options.get(ReadOptions.OPERATION);
    // Spark shortens long descriptions, so the sheet and range come first.
    return "ExcelScan "
        + (operation == Operation.LIST_SHEETS
            ? "Operation: " + operation
            : new TableAddress(options))
        + (limit == Long.MAX_VALUE ? "" : ", PushedLimit: " + limit)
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
      partitions = new Partitioner(spark, access).split(files);
    }
    return partitions.toArray(InputPartition[]::new);
  }

  @Override
  public PartitionReaderFactory createReaderFactory() {
    return new ReaderFactory(access, columns, limit);
  }

  @Override
  public CustomMetric[] supportedCustomMetrics() {
    return ReadCounts.declared();
  }

  @Override
  public Statistics estimateStatistics() {
    return new Estimate(
        OptionalLong.of(EXPANSION * files.stream().mapToLong(ListedFile::length).sum()),
        OptionalLong.empty());
  }

  private record Estimate(OptionalLong sizeInBytes, OptionalLong numRows) implements Statistics {}

  /** Spark reuses the results of equal scans. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ExcelScan scan
        && limit == scan.limit
        && columns.equals(scan.columns)
        && access.options().equals(scan.access.options())
        && files.equals(scan.files);
  }

  @Override
  public int hashCode() {
    return Objects.hash(limit, columns, files.size());
  }
}
