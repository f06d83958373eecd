package dev.sheaf.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/** A JVM that measures: each reader gets one with only its own libraries. */
enum Jvm {
  /** The shipped jar and Spark. */
  SHEAF,
  SPARK_EXCEL;

  /** A peer's round is so long that the check is warm-up enough, and its times vary little. */
  private static final int PEER_ROUNDS = 2;

  static Path root() {
    return Path.of(System.getProperty("sheaf.root"));
  }

  boolean isPeer() {
    return this != SHEAF;
  }

  int warmups(Arguments arguments) {
    return isPeer() ? 0 : arguments.warmups();
  }

  int rounds(Arguments arguments) {
    return isPeer() ? Math.min(arguments.rounds(), PEER_ROUNDS) : arguments.rounds();
  }

  /** Runs a main class with this JVM's output, and tells whether it succeeded. */
  boolean run(String heap, Class<?> main, String subject, Arguments arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + root().resolve(".mvn/spark-jvm.args"),
                "-Xmx" + heap,
                "-Dfile.encoding=UTF-8",
                "-Dsheaf.root=" + root(),
                "-Dsheaf.subject=" + subject,
                "-cp",
                classPath(),
                main.getName()));
    command.addAll(arguments.words());
    return new ProcessBuilder(command).inheritIO().start().waitFor() == 0;
  }

  /** In the started JVM: what it was asked to measure. */
  static String subject() {
    return System.getProperty("sheaf.subject");
  }

  /** In the started JVM: its Spark. */
  static SparkSession startSpark() {
    // What a library prints must not end up in the table.
    System.setOut(System.err);
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.ui.enabled", "false")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.sql.warehouse.dir", root().resolve("benchmarks/target/warehouse").toString())
        .getOrCreate();
  }

  private String classPath() throws IOException {
    return switch (this) {
      case SHEAF -> classPathOf("spark") + File.pathSeparator + System.getProperty("sheaf.jar");
      case SPARK_EXCEL -> classPathOf("peers/spark-excel");
    };
  }

  private static String classPathOf(String module) throws IOException {
    Path libraries = root().resolve("benchmarks/" + module + "/target/class-path.txt");
    return root().resolve("benchmarks/target/classes")
        + File.pathSeparator
        + Files.readString(libraries).strip();
  }
}
