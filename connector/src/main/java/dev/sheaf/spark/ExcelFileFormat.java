package dev.sheaf.spark;

import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.BatchFormat;
import dev.sheaf.spark.bridge.ListedFile;
import dev.sheaf.spark.bridge.OwnInserts;
import dev.sheaf.spark.bridge.RowFiles;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.read.BookOpener;
import dev.sheaf.spark.read.FileMetadata;
import dev.sheaf.spark.read.ReaderFactory;
import dev.sheaf.spark.read.ScanColumns;
import dev.sheaf.spark.read.Schemas;
import dev.sheaf.spark.write.TableFiles;
import dev.sheaf.spark.write.TableWrites;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The same reader and writer for the routes that Spark serves only through V1: catalog tables and
 * streams.
 */
public class ExcelFileFormat extends BatchFormat implements OwnInserts {
  public ExcelFileFormat() {}

  /** Lets another format name fix some options, such as its dialect. */
  protected Options preset(Options options) {
    return options;
  }

  private Options forReading(SparkSession spark, Options given) {
    Options options = Sessions.forReading(spark, preset(given));
    Schemas.checkOptions(options);
    return options;
  }

  @Override
  protected StructType inferSchema(SparkSession spark, Options options, List<ListedFile> files) {
    return Schemas.infer(spark, forReading(spark, options), files, "the table's location");
  }

  @Override
  protected Opener opener(
      SparkSession spark,
      Options given,
      StructType data,
      StructType partitions,
      StructType output) {
    return ReaderFactory.byFile(
        spark,
        forReading(spark, given),
        BookOpener.WORKBOOKS,
        new ScanColumns(data, partitions, output));
  }

  @Override
  protected List<StructField> ownMetadata() {
    return FileMetadata.sheetFields();
  }

  @Override
  protected RowFiles rowFiles(
      SparkSession spark, String folder, StructType schema, Options options) {
    return new TableFiles(spark, folder, schema, preset(options));
  }

  @Override
  public boolean takesInsert(SparkSession spark, String path, Options options) {
    return TableWrites.isOneWorkbook(spark, path, preset(options));
  }

  @Override
  public void insert(Dataset<Row> frame, String path, boolean overwrites, Options options) {
    TableWrites.insert(frame, path, overwrites, preset(options));
  }

  /** Spark compares formats to find a table's cached plans and to allow an append. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof ExcelFileFormat format && format.getClass() == getClass();
  }

  @Override
  public final int hashCode() {
    return getClass().hashCode();
  }

  @Override
  public String toString() {
    return "Excel";
  }
}
