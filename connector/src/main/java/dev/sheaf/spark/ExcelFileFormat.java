package dev.sheaf.spark;

import dev.sheaf.options.DialectName;
import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.BatchFormat;
import dev.sheaf.spark.bridge.FileSinks;
import dev.sheaf.spark.bridge.InsertRoute;
import dev.sheaf.spark.bridge.ListedFile;
import dev.sheaf.spark.bridge.RefusesEmptyFiles;
import dev.sheaf.spark.bridge.RowFiles;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.read.BookOpener;
import dev.sheaf.spark.read.EmptyFiles;
import dev.sheaf.spark.read.FileMetadata;
import dev.sheaf.spark.read.ReaderFactory;
import dev.sheaf.spark.read.ScanColumns;
import dev.sheaf.spark.read.Schemas;
import dev.sheaf.spark.write.TableFiles;
import dev.sheaf.spark.write.TableTarget;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The same reader and writer for the routes that Spark serves only through V1: catalog tables and
 * streams.
 */
public class ExcelFileFormat extends BatchFormat implements FileSinks, RefusesEmptyFiles {
  private final @Nullable DialectName dialect;

  public ExcelFileFormat() {
    this(null);
  }

  /** For a format name that fixes the dialect. */
  protected ExcelFileFormat(@Nullable DialectName dialect) {
    this.dialect = dialect;
  }

  final Options preset(Options options) {
    return dialect == null ? options : dialect.imposedOn(options);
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
    return new TableTarget(spark, folder, preset(options)).files(schema);
  }

  @Override
  protected InsertRoute route(SparkSession spark, String path, StructType schema, Options options) {
    return new TableTarget(spark, path, preset(options)).route(schema);
  }

  @Override
  public Map<String, String> sinkOptions(SparkSession spark, Options given) {
    return TableFiles.sparkOptions(spark, preset(given));
  }

  @Override
  public void refuse(SparkSession spark, Options given, List<ListedFile> emptyFiles) {
    EmptyFiles.refuse(spark, Sessions.forReading(spark, preset(given)), emptyFiles);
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
