package dev.sheaf.spark.fixedwidth;

import dev.sheaf.options.FixedWidthOptions;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.spark.bridge.BatchFormat;
import dev.sheaf.spark.bridge.InsertRoute;
import dev.sheaf.spark.bridge.ListedFile;
import dev.sheaf.spark.bridge.RowFiles;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.read.ReaderFactory;
import dev.sheaf.spark.read.ScanColumns;
import dev.sheaf.spark.read.Schemas;
import dev.sheaf.spark.support.Log;
import dev.sheaf.workbook.SheafException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Fixed-width text. Spark lists, splits and commits its files, as it does for CSV. */
public class FixedWidthFormat extends BatchFormat {
  /** The option with the folder that messages name, where the files are staged in another. */
  static final String SHOWN_FOLDER = "__shown_folder";

  private @Nullable CompressionCodecFactory codecs;

  public FixedWidthFormat() {}

  @Override
  protected StructType inferSchema(SparkSession spark, Options options, List<ListedFile> files) {
    var unused = FixedWidthOptions.check(options);
    if (files.isEmpty()) {
      throw new SheafException(
          "No file was found to take the columns from. Names that start with _ or . are passed"
              + " over, and subfolders need recursiveFileLookup=true. Check the path,"
              + " pathGlobFilter, modifiedAfter and modifiedBefore, or give a schema.");
    }

    return Schemas.infer(
        spark,
        forTable(spark, options),
        new TextOpener(options, null),
        pieces(spark, options, files),
        "the table's location");
  }

  private static Options forTable(SparkSession spark, Options options) {
    return Sessions.withCaseRule(spark, FixedWidthOptions.forTable(options));
  }

  /** Inference that reads every line is spread over tasks, as the scan is. */
  private List<ListedFile> pieces(SparkSession spark, Options options, List<ListedFile> files) {
    if (!options.get(ReadOptions.INFER_SCHEMA)
        || options.has(ReadOptions.EXCERPT_SIZE)
        || options.has(ReadOptions.SAMPLING_RATIO)) {
      return files;
    }
    long step = Sessions.maxPartitionBytes(spark);
    List<ListedFile> pieces = new ArrayList<>();
    for (ListedFile file : files) {
      if (file.length() <= step || !canSplit(spark, options, file.path())) {
        pieces.add(file);
      } else {
        for (long start = 0; start < file.length(); start += step) {
          pieces.add(file.piece(start, step));
        }
      }
    }
    return pieces;
  }

  @Override
  protected boolean canSplit(SparkSession spark, Options options, org.apache.hadoop.fs.Path path) {
    return codecs(spark, options).getCodec(path) == null;
  }

  /** Kept, because Spark asks for every file and making it copies all of Hadoop's settings. */
  private synchronized CompressionCodecFactory codecs(SparkSession spark, Options options) {
    if (codecs == null) {
      codecs = new CompressionCodecFactory(Sessions.hadoopConfiguration(spark, options));
    }
    return codecs;
  }

  @Override
  protected Opener opener(
      SparkSession spark,
      Options options,
      StructType data,
      StructType partitions,
      StructType output) {
    Log.warn(FixedWidthOptions.check(options));
    return ReaderFactory.byFile(
        spark,
        forTable(spark, options),
        new TextOpener(options, data),
        new ScanColumns(data, partitions, output));
  }

  @Override
  protected List<StructField> ownMetadata() {
    return List.of();
  }

  @Override
  protected RowFiles rowFiles(
      SparkSession spark, String folder, StructType schema, Options options) {
    Log.warn(FixedWidthOptions.check(options));
    return lineFiles(spark, folder, schema, options).share();
  }

  @Override
  protected InsertRoute route(
      SparkSession spark, String folder, StructType schema, Options options) {
    var unusedWarnings = FixedWidthOptions.check(options);
    var unusedFiles = lineFiles(spark, folder, schema, options);
    return new InsertRoute.BySpark(Map.of());
  }

  private static LineFiles lineFiles(
      SparkSession spark, String folder, StructType schema, Options options) {
    return new LineFiles(spark, options.text(SHOWN_FOLDER).orElse(folder), schema, options);
  }

  /** Spark compares formats to find a table's cached plans and to allow an append. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof FixedWidthFormat;
  }

  @Override
  public final int hashCode() {
    return FixedWidthFormat.class.hashCode();
  }

  @Override
  public String toString() {
    return "FixedWidth";
  }
}
