package dev.sheaf.spark.fixedwidth;

import dev.sheaf.options.Options;
import dev.sheaf.options.OverwriteMode;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.bridge.Saving;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.support.Storage;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;

/**
 * What Spark is given for {@code df.write.save}, so that an overwrite keeps old data until the new
 * is whole.
 */
public final class FixedWidthSaveFormat extends FixedWidthFormat implements Saving {
  public FixedWidthSaveFormat() {}

  @Override
  public void save(
      Dataset<Row> frame, String path, List<String> partitionBy, SaveMode mode, Options options) {
    SparkSession spark = frame.sparkSession();
    DataFrameWriter<Row> writer =
        frame.write().format(FixedWidthFormat.class.getName()).options(options.withoutSecrets());
    if (!partitionBy.isEmpty()) {
      writer.partitionBy(partitionBy.toArray(String[]::new));
    }
    // Spark stages a dynamic overwrite itself.
    if (mode != SaveMode.Overwrite || (!partitionBy.isEmpty() && isDynamic(spark, options))) {
      writer.mode(mode).save(path);
    } else {
      StagedOverwrite overwrite = new StagedOverwrite(new Path(path), new Storage(spark, options));
      overwrite.run(
          folder ->
              writer.option(SHOWN_FOLDER, overwrite.target().toString()).save(folder.toString()));
    }
  }

  private static boolean isDynamic(SparkSession spark, Options options) {

    return options
            .withDefault(
                WriteOptions.PARTITION_OVERWRITE_MODE, Sessions.partitionOverwriteMode(spark))
            .get(WriteOptions.PARTITION_OVERWRITE_MODE)
        == OverwriteMode.DYNAMIC;
  }
}
