package dev.sheaf.spark.read;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.spark.bridge.FileListing;
import dev.sheaf.table.TableSchema;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.types.StructType;

/** What all scans of one loaded table share. */
public final class TableRead {
  private final FileListing listing;
  private final Options options;
  private final StructType data;
  private final OneWarning unreadSheets;

  /** Infers the columns, unless the listing was given a schema. */
  public TableRead(SparkSession spark, FileListing listing, Options options, boolean hasSchema) {
    this.listing = listing;
    data =
        hasSchema
            ? Schemas.complete(spark, options, listing.givenDataSchema())
            : Schemas.infer(spark, options, listing.allFiles(), listing.location());
    // enforceSchema is about given schemas. An inferred one is a union by name, and must bind so.
    this.options = hasSchema ? options : options.without(ReadOptions.ENFORCE_SCHEMA);
    unreadSheets = OneWarning.in(spark);
  }

  /** As for Spark's own formats, a partition folder wins over a column of the same name. */
  public StructType schema() {
    return new TableSchema(options).withPartitions(data, listing.partitionSchema());
  }

  public ScanBuilder newScanBuilder(SparkSession spark) {
    ScanColumns columns = new ScanColumns(data, listing.partitionSchema(), schema());
    FileAccess access = FileAccess.of(spark, options, BookOpener.WORKBOOKS);
    return new ExcelScanBuilder(
        spark, listing, new ScanPlan(access, columns, ScanPlan.ALL_ROWS, unreadSheets));
  }
}
