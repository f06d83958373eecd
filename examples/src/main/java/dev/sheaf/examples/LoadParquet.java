package dev.sheaf.examples;

import dev.sheaf.hadoop.ExcelInputFormat;
import dev.sheaf.hadoop.TextArrayWritable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.NullWritable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Loads a folder of workbooks into a Parquet table through the Hadoop input format. */
final class LoadParquet implements Example {
  @Override
  public String name() {
    return "inputformat";
  }

  @Override
  public String parameters() {
    return "FOLDER";
  }

  @Override
  public int requiredArguments() {
    return 1;
  }

  @Override
  public String summary() {
    return "Load a folder of workbooks into a Parquet table with the Hadoop input format.";
  }

  @Override
  public void run(SparkSession spark, Path scratch, List<String> arguments) {
    Configuration configuration = new Configuration();
    configuration.set("sheaf.header", "true");
    JavaRDD<String[]> cells =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .newAPIHadoopFile(
                CommandLine.path(arguments.get(0)),
                ExcelInputFormat.class,
                NullWritable.class,
                TextArrayWritable.class,
                configuration)
            .values()
            .map(TextArrayWritable::toStrings);

    int width = cells.map(row -> row.length).fold(1, Math::max);
    StructType schema = new StructType();
    for (int i = 0; i < width; i++) {
      schema = schema.add("c" + i, DataTypes.StringType);
    }
    JavaRDD<Row> rows = cells.map(row -> RowFactory.create((Object[]) Arrays.copyOf(row, width)));
    spark.createDataFrame(rows, schema).write().format("parquet").saveAsTable("loaded");
    spark.table("loaded").show(20, false);
  }
}
