package dev.sheaf.spark.read;

import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.FileListing;
import dev.sheaf.spark.bridge.PruningScanBuilder;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.SupportsPushDownLimit;
import org.apache.spark.sql.types.StructType;

/** Takes what a query lets the scan leave out: partitions, columns, and rows past a limit. */
public final class ExcelScanBuilder extends PruningScanBuilder implements SupportsPushDownLimit {
  private final SparkSession spark;
  private final String location;
  private final Options options;
  private ScanColumns columns;
  private long limit = Long.MAX_VALUE;

  public ExcelScanBuilder(
      SparkSession spark, FileListing listing, Options options, ScanColumns columns) {
    super(spark, listing, columns.data());
    this.spark = spark;
    this.options = options;
    this.columns = columns;
    location = listing.location();
  }

  @Override
  public void pruneColumns(StructType required) {
    columns = columns.withOutput(required);
  }

  @Override
  public boolean pushLimit(int rows) {
    limit = rows;
    return true;
  }

  @Override
  public Scan build() {
    String source = "Location: " + location + ", PartitionFilters: " + describeFilters();
    return new ExcelScan(
        spark, selectedFiles(), FileAccess.of(spark, options), columns, limit, source);
  }
}
