package dev.sheaf.spark.support;

import static java.util.Objects.requireNonNull;

import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.Caches;
import dev.sheaf.spark.bridge.Sessions;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** The Hadoop settings of one read or write, on the driver and on the executors. */
public final class Storage implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Null on an executor. */
  private final transient @Nullable SparkSession spark;

  private final transient @Nullable Options options;
  private transient @Nullable Configuration configuration;
  private @Nullable Broadcast<SerializableConfiguration> shared;

  public Storage(SparkSession spark, Options options) {
    this.spark = spark;
    this.options = options;
  }

  /** Readies this for being sent to tasks. Work that stays on the driver needs no broadcast. */
  public synchronized void share() {
    if (shared == null) {
      shared = Sessions.broadcast(requireNonNull(spark), configuration());
    }
  }

  /** On the driver, once a write to the path has landed. So a failure is only worth a warning. */
  public void refreshCaches(org.apache.hadoop.fs.Path path) {
    try {
      Caches.refresh(requireNonNull(spark), path, configuration());
    } catch (IOException | RuntimeException e) {
      Log.warn(
          List.of(
              path
                  + " is written, but cached results that read it could not be renewed ("
                  + e
                  + "). Unpersist them, and load the path again."));
    }
  }

  public synchronized Configuration configuration() {
    if (configuration == null) {
      configuration =
          spark != null && options != null
              ? Sessions.hadoopConfiguration(spark, options)
              : requireNonNull(shared).value().value();
    }
    return configuration;
  }
}
