package dev.sheaf.benchmarks;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Work to be timed, and the check that it gives the right result. */
record Job(Runnable work, Consumer<String> checker) {
  /**
   * A read into the {@code noop} sink. The frame is made anew each time, so planning and inference
   * count.
   */
  static Job reading(Supplier<Dataset<Row>> read, Sums sums) {
    return new Job(
        () -> read.get().write().format("noop").mode("overwrite").save(),
        subject -> sums.check(subject, read.get()));
  }

  /** Fails, naming the subject, if the result is wrong. */
  void check(String subject) {
    checker.accept(subject);
  }
}
