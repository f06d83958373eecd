package dev.sheaf.spark.bridge;

import dev.sheaf.options.Options;
import java.util.List;
import org.apache.hadoop.mapreduce.Job;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.OutputWriterFactory;
import org.apache.spark.sql.types.StructType;

/** A format that opens no file. Loading it makes Spark list paths and discover partitions. */
public final class ListingFormat extends FormatBase {
  public ListingFormat() {}

  @Override
  protected StructType inferSchema(SparkSession spark, Options options, List<ListedFile> files) {
    return new StructType();
  }

  @Override
  public OutputWriterFactory prepareWrite(
      SparkSession spark,
      Job job,
      scala.collection.immutable.Map<String, String> options,
      StructType schema) {
    throw new UnsupportedOperationException("This class is internal. Use format(\"excel\").");
  }
}
