package dev.sheaf.examples;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.StreamingQueryException;
import org.apache.spark.sql.streaming.Trigger;

/** A drop folder as a stream that is restarted from its checkpoint. */
final class StreamFolder implements Example {
  @Override
  public String name() {
    return "stream";
  }

  @Override
  public String summary() {
    return "Stream workbooks from a drop folder into a folder of workbooks.";
  }

  @Override
  public void run(SparkSession spark, Path scratch, List<String> arguments) {
    for (String name : List.of("monday.xlsx", "tuesday.xlsx")) {
      SampleWorkbook.write(spark, scratch.resolve("inbox").resolve(name));
      drain(spark, scratch);
      System.out.println(
          "After "
              + name
              + ": "
              + spark.read().format("excel").load(scratch + "/out").count()
              + " rows");
    }
  }

  private static void drain(SparkSession spark, Path scratch) {
    try {
      spark
          .readStream()
          .format("excel")
          .schema(
              "id int, day date, customer string, country string, quantity int, price double, paid"
                  + " boolean")
          .load(scratch + "/inbox")
          .writeStream()
          .format("excel")
          .option("checkpointLocation", scratch + "/checkpoint")
          .trigger(Trigger.AvailableNow())
          .start(scratch + "/out")
          .awaitTermination();
    } catch (StreamingQueryException e) {
      throw new IllegalStateException(e);
    }
  }
}
