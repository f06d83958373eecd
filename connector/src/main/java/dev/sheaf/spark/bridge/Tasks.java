package dev.sheaf.spark.bridge;

import java.nio.file.Path;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.rdd.InputFileBlockHolder;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.vectorized.ColumnVectorUtils;
import org.apache.spark.sql.execution.vectorized.ConstantColumnVector;
import org.apache.spark.util.AccumulatorV2;
import org.apache.spark.util.TaskCompletionListener;
import org.apache.spark.util.Utils$;

/** What a reader needs from the task it runs in. */
public final class Tasks {
  private Tasks() {}

  /** Makes {@code input_file_name()} give this file. */
  public static void enterFile(ListedFile file) {
    InputFileBlockHolder.set(file.uri(), file.start(), file.end() - file.start());
  }

  public static void leaveFile() {
    InputFileBlockHolder.unset();
  }

  /** Runs an action when the task ends, however it does, and after those that are added later. */
  public static void atEnd(Runnable action) {
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> action.run());
  }

  /** Has the driver take an accumulator's value from every task, a failed one too. */
  public static void register(SparkSession spark, AccumulatorV2<?, ?> accumulator) {
    accumulator.register(spark.sparkContext(), scala.Option.empty(), /* countFailedValues= */ true);
  }

  /** One of Spark's local folders, which Spark clears even if a JVM dies. */
  public static Path scratchFolder() {
    // The parameter is of another type in Spark 4.3.
    return Path.of((String) Scala.call(Utils$.MODULE$, "getLocalDir", SparkEnv.get().conf()));
  }

  /** Spark looks for a cancellation only between batches, and a pass over a sheet may give none. */
  public static void stopIfCancelled() {
    TaskContext task = TaskContext.get();
    if (task != null) {
      task.killTaskIfInterrupted();
    }
  }

  /** Shows as the task's output in the Spark UI. */
  public static void reportOutput(long rows, long bytes) {
    TaskContext task = TaskContext.get();
    if (task != null) {
      task.taskMetrics().outputMetrics().setRecordsWritten(rows);
      task.taskMetrics().outputMetrics().setBytesWritten(bytes);
    }
  }

  /** Sets a vector to one of a row's values. */
  public static void setConstant(ConstantColumnVector vector, InternalRow values, int index) {
    vector.setNotNull();
    ColumnVectorUtils.populate(vector, values, index);
  }
}
