package dev.sheaf.spark.bridge;

import dev.sheaf.options.Options;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.CreatableRelationProvider;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;

/**
 * A format to which Spark hands a {@code save()} whole, with its mode and before anything is
 * deleted.
 */
public interface Saving extends CreatableRelationProvider {
  void save(
      Dataset<Row> frame, String path, List<String> partitionBy, SaveMode mode, Options options);

  @Override
  default BaseRelation createRelation(
      SQLContext context,
      SaveMode mode,
      scala.collection.immutable.Map<String, String> parameters,
      Dataset<Row> frame) {
    Map<String, String> options = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    options.putAll(Scala.options(parameters));
    String path = options.remove("path");
    if (path == null || path.isEmpty()) {
      throw new IllegalArgumentException("No path was given. Pass a file or folder to save().");
    }
    save(
        frame,
        path,
        FileProvider.jsonList(options.remove("__partition_columns")),
        mode,
        new Options(options));
    return new BaseRelation() {
      @Override
      public SQLContext sqlContext() {
        return context;
      }

      @Override
      public StructType schema() {
        return frame.schema();
      }
    };
  }

  /** Spark 4 asks this. The write checks types itself, and its message gives the cure. */
  default boolean supportsDataType(DataType type) {
    return true;
  }
}
