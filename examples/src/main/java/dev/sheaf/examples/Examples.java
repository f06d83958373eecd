package dev.sheaf.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.SparkSession;

/** The launcher behind {@code examples/run}: picks an example and gives it an embedded Spark. */
public final class Examples {
  /** The first is the one that runs when none is named. */
  static final List<Example> ALL =
      List.of(
          new QuerySample(),
          new ShowWorkbook(),
          new Convert(),
          new BuildReport(),
          new QueryCatalog(),
          new StreamFolder(),
          new LoadParquet());

  private static final int FAILED = 1;
  private static final int MISUSED = 2;

  private Examples() {}

  public static void main(String[] words) throws IOException {
    System.exit(run(List.of(words)));
  }

  /** Runs a command line and returns its exit status. */
  static int run(List<String> words) throws IOException {
    if (!words.isEmpty() && List.of("help", "--help", "-h").contains(words.get(0))) {
      System.out.print(usage());
      return 0;
    }
    Optional<Example> example = named(words);
    if (example.isEmpty()) {
      System.err.print("There is no command '" + words.get(0) + "'.\n" + usage());
      return MISUSED;
    }
    List<String> arguments = words.stream().skip(1).toList();
    if (arguments.size() < example.get().requiredArguments()) {
      System.err.println("Usage: examples/run " + synopsis(example.get()));
      return MISUSED;
    }
    return run(example.get(), arguments);
  }

  private static int run(Example example, List<String> arguments) throws IOException {
    Path scratch = Files.createTempDirectory("sheaf-example");
    try (SparkSession spark = startSpark(scratch)) {
      example.run(spark, scratch, arguments);
      return 0;
    } catch (Exception failure) { // Spark throws checked exceptions that it does not declare.
      System.err.println("Error: " + Failures.message(failure));
      return FAILED;
    } finally {
      FileUtils.deleteDirectory(scratch.toFile());
    }
  }

  /** The example that a command line starts with. */
  static Optional<Example> named(List<String> words) {
    return ALL.stream()
        .filter(each -> words.isEmpty() || each.name().equals(words.get(0)))
        .findFirst();
  }

  static SparkSession startSpark(Path scratch) {
    return SparkSession.builder()
        .appName("Sheaf examples")
        .master("local[*]")
        .config("spark.ui.enabled", "false")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.sql.shuffle.partitions", "2")
        // Spark otherwise refuses to put a time before 1900 into Parquet.
        .config("spark.sql.parquet.datetimeRebaseModeInWrite", "CORRECTED")
        .config("spark.sql.parquet.int96RebaseModeInWrite", "CORRECTED")
        .config("spark.sql.warehouse.dir", scratch.resolve("warehouse").toString())
        .getOrCreate();
  }

  private static String usage() {
    return ALL.stream()
        .map(example -> "  " + synopsis(example) + "\n      " + example.summary() + "\n")
        .collect(Collectors.joining("", "Usage: examples/run [COMMAND]\n", ""));
  }

  private static String synopsis(Example example) {
    return (example.name() + " " + example.parameters()).strip();
  }
}
