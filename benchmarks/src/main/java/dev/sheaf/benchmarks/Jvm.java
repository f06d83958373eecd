package dev.sheaf.benchmarks;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/** A JVM that measures. Each is started for one piece of work, with only its reader's libraries. */
enum Jvm {
  /** The shipped jar and Spark. */
  SHEAF("spark", true),
  SPARK_EXCEL("peers/spark-excel", false),
  /** The shipped jar and the libraries that read a workbook without Spark. */
  LIBRARIES(".", true);

  static final String HEAP = "4g";

  /** Work that is sent to another JVM, with what it captures. Its result must be serializable. */
  interface Work<T> extends Serializable {
    T run() throws IOException;
  }

  interface SparkWork<T> extends Serializable {
    T run(SparkSession spark) throws IOException;
  }

  /** The other JVM gave no result, and has printed why. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(int status) {
      super("A measuring JVM ended with status " + status + ".");
    }
  }

  private final String module;
  private final boolean hasSheaf;

  Jvm(String module, boolean hasSheaf) {
    this.module = module;
    this.hasSheaf = hasSheaf;
  }

  static Path root() {
    return Path.of(System.getProperty("sheaf.root"));
  }

  <T> T withSpark(String heap, SparkWork<T> work) {
    return call(
        heap,
        () -> {
          try (SparkSession spark = startSpark()) {
            return work.run(spark);
          }
        });
  }

  /** Starts the JVM and waits for the result of the work. */
  @SuppressWarnings("unchecked") // The file holds what the work returned.
  <T> T call(String heap, Work<T> work) {
    try {
      Path exchange = Files.createTempFile(root().resolve("benchmarks/target"), "exchange", ".bin");
      try {
        write(exchange, work);
        int status = new ProcessBuilder(command(heap, exchange)).inheritIO().start().waitFor();
        if (status != 0) {
          throw new Failure(status);
        }
        return (T) read(exchange);
      } finally {
        Files.delete(exchange);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** In the started JVM: replaces the work in a file by its result. */
  public static void main(String[] words) throws IOException {
    // What a library prints must not end up among the tables.
    System.setOut(System.err);
    Path exchange = Path.of(words[0]);
    write(exchange, ((Work<?>) read(exchange)).run());
  }

  private static SparkSession startSpark() {
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.ui.enabled", "false")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.sql.warehouse.dir", root().resolve("benchmarks/target/warehouse").toString())
        .getOrCreate();
  }

  private List<String> command(String heap, Path exchange) throws IOException {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "@" + root().resolve(".mvn/spark-jvm.args"),
        "-Xmx" + heap,
        "-Dfile.encoding=UTF-8",
        "-Dsheaf.root=" + root(),
        "-cp",
        classPath(),
        Jvm.class.getName(),
        exchange.toString());
  }

  private String classPath() throws IOException {
    Path libraries = root().resolve("benchmarks/" + module + "/target/class-path.txt");
    return root().resolve("benchmarks/target/classes")
        + File.pathSeparator
        + Files.readString(libraries).strip()
        + (hasSheaf ? File.pathSeparator + System.getProperty("sheaf.jar") : "");
  }

  private static void write(Path file, Object value) throws IOException {
    try (ObjectOutputStream out =
        new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeObject(value);
    }
  }

  private static Object read(Path file) throws IOException {
    try (ObjectInputStream in =
        new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
