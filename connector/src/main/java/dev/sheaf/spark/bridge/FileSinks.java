package dev.sheaf.spark.bridge;

import dev.sheaf.hadoop.Store;
import dev.sheaf.options.Options;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.streaming.Sink;
import org.apache.spark.sql.sources.StreamSinkProvider;
import org.apache.spark.sql.streaming.OutputMode;

/** A V1 format whose stream sink is Spark's own file sink, with some options set by the format. */
public interface FileSinks extends StreamSinkProvider {
  Map<String, String> sinkOptions(SparkSession spark, Options given);

  @Override
  default Sink createSink(
      SQLContext context,
      scala.collection.immutable.Map<String, String> parameters,
      scala.collection.Seq<String> partitionBy,
      OutputMode mode) {
    SparkSession spark = context.sparkSession();
    Options given = new Options(Scala.options(parameters));
    Path folder =
        new Path(
            given
                .text("path")
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "No path was given. Pass a folder to start().")));
    if (!mode.equals(OutputMode.Append())) {
      throw new IllegalArgumentException(
          "A stream can only add workbooks to a folder. Use the output mode append, or save each"
              + " batch in foreachBatch.");
    }
    return (Sink)
        Scala.make(
            // The class has moved within Spark 4.
            List.of(
                Sink.class.getPackageName() + ".FileStreamSink",
                Sink.class.getPackageName() + ".sinks.FileStreamSink"),
            spark,
            Store.ask(
                    folder,
                    Sessions.hadoopConfiguration(spark, given),
                    store -> store.qualify(folder))
                .toString(),
            this,
            partitionBy,
            Scala.with(parameters, sinkOptions(spark, given)));
  }

  /** The same method as Scala 2.13 declares it. */
  default Sink createSink(
      SQLContext context,
      scala.collection.immutable.Map<String, String> parameters,
      scala.collection.immutable.Seq<String> partitionBy,
      OutputMode mode) {
    return createSink(context, parameters, (scala.collection.Seq<String>) partitionBy, mode);
  }
}
