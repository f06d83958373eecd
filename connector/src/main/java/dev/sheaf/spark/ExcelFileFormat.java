package dev.sheaf.spark;

import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.BatchFormat;
import dev.sheaf.spark.bridge.ListedFile;
import dev.sheaf.spark.read.FileAccess;
import dev.sheaf.spark.read.ReaderFactory;
import dev.sheaf.spark.read.ScanColumns;
import dev.sheaf.spark.read.Schemas;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The same reader for the routes that Spark serves only through its V1 interface. */
public class ExcelFileFormat extends BatchFormat {
  public ExcelFileFormat() {}

  @Override
  protected StructType inferSchema(SparkSession spark, Options options, List<ListedFile> files) {
    Schemas.checkOptions(options);
    return Schemas.infer(spark, options, files, "the table's location");
  }

  @Override
  protected Opener opener(
      SparkSession spark,
      Options options,
      StructType data,
      StructType partitions,
      StructType output) {
    Schemas.checkOptions(options);
    ReaderFactory readers =
        new ReaderFactory(
            FileAccess.of(spark, options),
            new ScanColumns(data, partitions, output),
            Long.MAX_VALUE);
    return readers::open;
  }

  @Override
  public String toString() {
    return "Excel";
  }
}
