package dev.sheaf.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * A Spark installation made of Maven's jars. Sheaf is no part of it: it comes by {@code --jars}.
 */
final class SparkHome {
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
  private static final int MOST_MINUTES = 8;

  private final Path home;

  SparkHome(Path home) throws IOException {
    this.home = home;
    Path jars = Files.createDirectories(home.resolve("jars"));
    String libraries = Files.readString(Path.of(System.getProperty("sheaf.sparkJars"))).strip();
    for (String library : libraries.split(File.pathSeparator, -1)) {
      Files.copy(Path.of(library), jars.resolve(Path.of(library).getFileName()));
    }
  }

  /** Runs a job to its end. Its first argument is the file for its {@link Report}. */
  Report submit(Class<?> job, String master, Map<String, String> settings, String... arguments)
      throws IOException, InterruptedException {
    Path report = Files.createTempFile(home, "report", ".properties");
    Path log = Files.createTempFile(Path.of("target"), job.getSimpleName(), ".log");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("@" + Path.of(System.getProperty("sheaf.root"), ".mvn", "spark-jvm.args"));
    command.addAll(List.of(QUICK_START.split(" ")));
    command.addAll(List.of("-Xmx1g", "-cp", home.resolve("jars") + File.separator + "*"));
    command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", master));
    command.addAll(List.of("--jars", System.getProperty("sheaf.jar"), "--class", job.getName()));
    for (Map<String, String> some : List.of(commonSettings(), settings)) {
      some.forEach((name, value) -> command.addAll(List.of("--conf", name + "=" + value)));
    }
    command.addAll(List.of(System.getProperty("sheaf.jobs"), report.toString()));
    command.addAll(List.of(arguments));

    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("(SPARK|HADOOP|YARN|HIVE)_.*"));
    builder.environment().put("SPARK_HOME", home.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.12");
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process driver = builder.start();
    try {
      assertThat(driver.waitFor(MOST_MINUTES, TimeUnit.MINUTES)).as("ended; see %s", log).isTrue();
      assertThat(driver.exitValue()).as("the exit code; see %s", log).isZero();
    } finally {
      List<ProcessHandle> executors = driver.descendants().toList();
      driver.destroyForcibly();
      executors.forEach(ProcessHandle::destroyForcibly);
    }
    return Report.load(report);
  }

  private Map<String, String> commonSettings() {
    return Map.of(
        "spark.ui.enabled", "false",
        "spark.driver.host", "127.0.0.1",
        "spark.driver.bindAddress", "127.0.0.1",
        "spark.local.dir", home.resolve("scratch").toString(),
        "spark.executor.extraJavaOptions", QUICK_START,
        "spark.sql.shuffle.partitions", "2");
  }
}
