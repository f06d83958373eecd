package dev.sheaf.spark.read;

import dev.sheaf.spark.bridge.FileListing;
import dev.sheaf.spark.bridge.PruningScanBuilder;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.SupportsPushDownLimit;
import org.apache.spark.sql.types.StructType;

/** Takes what a query lets the scan leave out: partitions, columns, and rows past a limit. */
final class ExcelScanBuilder extends PruningScanBuilder implements SupportsPushDownLimit {
  private final SparkSession spark;
  private final String location;
  private ScanPlan plan;

  ExcelScanBuilder(SparkSession spark, FileListing listing, ScanPlan plan) {
    super(spark, listing, plan.columns().data());
    this.spark = spark;
    this.plan = plan;
    location = listing.location();
  }

  @Override
  public void pruneColumns(StructType required) {
    plan = plan.withOutput(required);
  }

  @Override
  public boolean pushLimit(int rows) {
    plan = plan.withLimit(rows);
    return true;
  }

  @Override
  public Scan build() {
    String source = "Location: " + location + ", PartitionFilters: " + describeFilters();
    return new ExcelScan(spark, selectedFiles(), plan, source);
  }
}
