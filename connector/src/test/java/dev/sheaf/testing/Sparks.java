package dev.sheaf.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.sheaf.workbook.SheafException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.DataStreamWriter;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** The one Spark that the tests of a JVM share. A test that changes a setting puts it back. */
public final class Sparks {
  private static final SparkSession SESSION =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.ui.enabled", "false")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.sql.shuffle.partitions", "2")
          .config("spark.sql.session.timeZone", "UTC")
          .config("spark.sql.datetime.java8API.enabled", "true")
          .config(
              "spark.sql.warehouse.dir",
              Path.of("target", "warehouse", UUID.randomUUID().toString())
                  .toAbsolutePath()
                  .toString())
          .getOrCreate();

  private Sparks() {}

  public static SparkSession spark() {
    return SESSION;
  }

  /** A reader with options given as alternating names and values. */
  public static DataFrameReader excel(String... namesAndValues) {
    DataFrameReader reader = SESSION.read().format("excel");
    for (int i = 0; i < namesAndValues.length; i += 2) {
      reader = reader.option(namesAndValues[i], namesAndValues[i + 1]);
    }
    return reader;
  }

  /** Each row as its values joined by {@code |}. */
  public static List<String> rows(Dataset<Row> frame) {
    return frame.collectAsList().stream()
        .map(
            row ->
                IntStream.range(0, row.length())
                    .mapToObj(i -> String.valueOf(row.get(i)))
                    .collect(Collectors.joining("|")))
        .toList();
  }

  /** The message of the failure that an action must end in, without Spark's wrapping. */
  public static String failure(ThrowingCallable action) {
    Throwable thrown = catchThrowable(action);
    assertThat(thrown).as("the failure").isNotNull();
    while (thrown.getCause() != null
        && !(thrown instanceof SheafException || thrown instanceof IllegalArgumentException)) {
      thrown = thrown.getCause();
    }
    return thrown.getMessage();
  }

  /** Runs an action under one more setting. */
  public static void with(String setting, String value, Runnable action) {
    String before = SESSION.conf().get(setting, null);
    SESSION.conf().set(setting, value);
    try {
      action.run();
    } finally {
      if (before == null) {
        SESSION.conf().unset(setting);
      } else {
        SESSION.conf().set(setting, before);
      }
    }
  }

  /**
   * Sets a stream's option by reflection, since that method does not link from Spark 3.5 to 4.3.
   */
  public static DataStreamWriter<Row> option(
      DataStreamWriter<Row> writer, String name, String value) {
    try {
      writer.getClass().getMethod("option", String.class, String.class).invoke(writer, name, value);
      return writer;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
