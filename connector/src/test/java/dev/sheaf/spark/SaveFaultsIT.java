package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sheaf.testing.FaultyFileSystem;
import dev.sheaf.testing.FaultyFileSystem.Fault;
import dev.sheaf.testing.Folders;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SaveFaultsIT {
  private static final List<String> TARGETS = List.of("out", "out.xlsx");

  @TempDir Path folder;

  private static void save(Dataset<?> frame, String mode, Path target) {
    frame.write().format("excel").mode(mode).save(target.toString());
  }

  private static List<String> read(Path target) {
    return rows(excel().schema("id long").load(target.toString()));
  }

  private static List<String> ids(int from, int to) {
    return IntStream.range(from, to).mapToObj(String::valueOf).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "out, append, static",
    "out, overwrite, static",
    "out, overwrite, dynamic",
    "out.xlsx, append, static",
    "out.xlsx, overwrite, static"
  })
  void aTaskThatThrowsChangesNothing(String name, String mode, String partitions) {
    Path target = folder.resolve(name);
    String[] by = name.equals("out") ? new String[] {"p"} : new String[0];
    spark()
        .range(0, 4, 1, 1)
        .selectExpr("id", "id % 2 p")
        .write()
        .format("excel")
        .partitionBy(by)
        .save(target.toString());
    Dataset<Row> failing =
        spark()
            .range(10, 20, 1, 3)
            .selectExpr("if(id = 19, raise_error('no good'), id) id", "id % 2 p");
    assertThat(
            failure(
                () ->
                    failing
                        .write()
                        .format("excel")
                        .partitionBy(by)
                        .mode(mode)
                        .option("partitionOverwriteMode", partitions)
                        .save(target.toString())))
        .contains("no good");
    assertThat(rows(excel().load(target.toString()).select("id")))
        .containsExactlyInAnyOrderElementsOf(ids(0, 4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"out", "out.xlsx"})
  void aCommitThatFailsReachesTheCallerAndIsUndone(String name) {
    Path target = folder.resolve(name);
    Runnable overwrite =
        () ->
            spark()
                .range(5, 7, 1, 1)
                .write()
                .format("excel")
                .options(FaultyFileSystem.OPTIONS)
                .mode("overwrite")
                .save("faulty:" + target.toUri().getPath());
    save(spark().range(0, 2, 1, 1), "overwrite", target);
    FaultyFileSystem.heal();
    overwrite.run();
    int steps = FaultyFileSystem.heal();
    save(spark().range(0, 2, 1, 1), "overwrite", target);
    // The last steps only tidy up.
    FaultyFileSystem.failAt(steps - 5, Fault.THROWS);
    Throwable thrown = catchThrowable(overwrite::run);
    FaultyFileSystem.heal();
    assertThat(thrown).hasStackTraceContaining("could not be committed");
    assertThat(read(target)).isEqualTo(ids(0, 2));
    assertThat(Folders.files(folder)).noneMatch(file -> file.contains(".sheaf-"));
  }

  @ParameterizedTest
  @CsvSource({"out, 0", "out, 2", "out.xlsx, 0", "out.xlsx, 2"})
  void appendsAtOnceAllLand(String name, int first) throws Exception {
    Path target = folder.resolve(name);
    if (first > 0) {
      save(spark().range(0, first, 1, 1), "error", target);
    }
    ExecutorService threads = Executors.newFixedThreadPool(2);
    try {
      for (int round = 0; round < 2; round++) {
        List<Future<?>> appends = new ArrayList<>();
        for (int writer = 0; writer < 2; writer++) {
          long id = first + round * 2L + writer;
          Dataset<Long> row =
              spark()
                  .range(id, id + 1, 1, 1)
                  .filter(
                      (FilterFunction<Long>) any -> Meeting.BOTH.await(60, TimeUnit.SECONDS) >= 0);
          appends.add(threads.submit(() -> save(row, "append", target)));
        }
        for (Future<?> append : appends) {
          append.get();
        }
      }
    } finally {
      threads.shutdown();
    }
    assertThat(read(target)).containsExactlyInAnyOrderElementsOf(ids(0, first + 4));
    assertThat(Folders.files(folder)).noneMatch(file -> file.contains(".sheaf-"));
  }

  /** Lets two tasks end together, so that their commits collide. */
  private static final class Meeting {
    static final CyclicBarrier BOTH = new CyclicBarrier(2);
  }

  @Test
  void aWorkbookMayHaveTheLongestName() {
    Path target = folder.resolve("n".repeat(250) + ".xlsx");
    save(spark().range(0, 1, 1, 1), "append", target);
    assertThat(read(target)).isEqualTo(ids(0, 1));
  }

  @Test
  void retriesLeaveNoDuplicatesAndAKilledDriverNoTrace() throws Exception {
    assumeTrue(spark().version().startsWith("3.5"), "a second JVM is slow to start");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1"));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(argument -> argument.startsWith("--add-"))
        .forEach(command::add);
    command.addAll(
        List.of("-Djava.io.tmpdir=" + folder, Doomed.class.getName(), folder.toString()));
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process child = builder.start();
    try {
      assertThat(child.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      child.destroyForcibly();
    }
    assertThat(child.exitValue()).as(Files.readString(log)).isEqualTo(Doomed.HALTED);
    assertThat(Folders.files(folder))
        .anyMatch(file -> file.startsWith("out/.sheaf-staging-"))
        .anyMatch(file -> file.startsWith("new/.sheaf-staging-"))
        .anyMatch(file -> file.startsWith(".sheaf-staging-"));

    for (String name : TARGETS) {
      Path target = folder.resolve(name);
      assertThat(read(target)).isEqualTo(ids(0, 10));
      save(spark().range(50, 51), "ignore", target);
      save(spark().range(10, 11), "append", target);
      assertThat(read(target)).containsExactlyInAnyOrderElementsOf(ids(0, 11));
      save(spark().range(20, 21), "overwrite", target);
      assertThat(read(target)).isEqualTo(ids(20, 21));
    }
    save(spark().range(1), "error", folder.resolve("new"));
    assertThat(read(folder.resolve("new"))).isEqualTo(ids(0, 1));
  }

  /** Writes with tasks that fail once, then dies in the middle of three more writes. */
  static final class Doomed {
    static final int HALTED = 37;
    private static final CountDownLatch STAGED = new CountDownLatch(3);

    private Doomed() {}

    public static void main(String[] arguments) throws InterruptedException {
      Path home = Path.of(arguments[0]);
      SparkSession spark =
          SparkSession.builder()
              .master("local[3,2]")
              .config("spark.ui.enabled", "false")
              .config("spark.driver.host", "127.0.0.1")
              .config("spark.driver.bindAddress", "127.0.0.1")
              .getOrCreate();
      for (String name : TARGETS) {
        save(
            spark.range(0, 10, 1, 2).filter((FilterFunction<Long>) Doomed::failOnce),
            "error",
            home.resolve(name));
      }
      for (String name : List.of("out", "out.xlsx", "new")) {
        Dataset<Long> endless =
            spark.range(100, 110, 1, 2).filter((FilterFunction<Long>) Doomed::hangAtTheEnd);
        new Thread(() -> save(endless, "overwrite", home.resolve(name))).start();
      }
      Runtime.getRuntime().halt(STAGED.await(2, TimeUnit.MINUTES) ? HALTED : 1);
    }

    private static boolean failOnce(long id) {
      if (id % 5 == 3 && TaskContext.get().attemptNumber() == 0) {
        throw new IllegalStateException("the first attempt");
      }
      return true;
    }

    private static boolean hangAtTheEnd(long id) throws InterruptedException {
      if (id == 109) {
        STAGED.countDown();
        Thread.sleep(Long.MAX_VALUE);
      }
      return true;
    }
  }
}
