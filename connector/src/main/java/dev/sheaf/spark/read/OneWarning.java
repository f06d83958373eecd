package dev.sheaf.spark.read;

import dev.sheaf.spark.bridge.Tasks;
import dev.sheaf.spark.support.Log;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.AccumulatorV2;

/**
 * A warning that any task may find, and that the driver logs once however many tasks, executors and
 * actions do.
 */
final class OneWarning extends AccumulatorV2<String, String> {
  private static final long serialVersionUID = 1L;

  /** Empty for none. A failed task sends this value itself, so it must be serializable. */
  private String found = "";

  private volatile boolean isLogged;

  private OneWarning() {}

  static OneWarning in(SparkSession spark) {
    OneWarning warning = new OneWarning();
    Tasks.register(spark, warning);
    return warning;
  }

  /** Whether a task should still look for it. */
  boolean isWanted() {
    return !isLogged && isZero();
  }

  @Override
  public void add(String message) {
    found = message;
  }

  /** Spark calls this on the driver as each task ends. */
  @Override
  public void merge(AccumulatorV2<String, String> ofTask) {
    if (!isLogged && !ofTask.isZero()) {
      isLogged = true;
      Log.warn(List.of(ofTask.value()));
    }
  }

  @Override
  public String value() {
    return found;
  }

  @Override
  public boolean isZero() {
    return found.isEmpty();
  }

  @Override
  public OneWarning copy() {
    OneWarning copy = new OneWarning();
    copy.found = found;
    copy.isLogged = isLogged;
    return copy;
  }

  @Override
  public void reset() {
    found = "";
  }
}
