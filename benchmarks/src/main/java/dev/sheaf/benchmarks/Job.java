package dev.sheaf.benchmarks;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Work to be timed, and the check that fails if it gives a wrong result. */
record Job(Runnable work, Runnable check) {
  /**
   * A read into the {@code noop} sink. The frame is made anew each time, so planning and inference
   * count.
   */
  static Job reading(Supplier<Dataset<Row>> read, Consumer<Dataset<Row>> check) {
    return new Job(
        () -> read.get().write().format("noop").mode("overwrite").save(),
        () -> check.accept(read.get()));
  }
}
