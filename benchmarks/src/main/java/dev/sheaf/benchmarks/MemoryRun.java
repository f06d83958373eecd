package dev.sheaf.benchmarks;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes large workbooks with no option set, each in a JVM whose small heap holds all of
 * Spark.
 */
final class MemoryRun {
  private static final String HEAP = "512m";
  private static final int WARMUP_ROWS = 20_000;
  private static final int WARMUPS = 5;

  /**
   * A row of the table.
   *
   * @param output where the rows are written, or null if they are only read
   */
  private record Case(
      String name, Function<Arguments, Workload> workload, @Nullable Output output) {}

  private record Usage(Timing timing, long heapBefore, long peak) implements Serializable {}

  private static final List<Case> ALL =
      List.of(
          new Case("tenth", arguments -> Workload.orders(arguments.rows() / 10), null),
          new Case("rows", arguments -> Workload.orders(arguments.rows()), null),
          new Case(
              "strings", arguments -> ScatteredStrings.workload(arguments.stringMegabytes()), null),
          new Case("folder", arguments -> Workload.orders(arguments.rows()), Output.FOLDER),
          new Case("file", arguments -> Workload.orders(arguments.rows()), Output.FILE));

  static final List<String> CASES = ALL.stream().map(Case::name).toList();

  private MemoryRun() {}

  /** Prints the table. Tells whether every workbook was read or written, and rightly. */
  static boolean report(Arguments arguments) {
    Workload warmup = Workload.orders(WARMUP_ROWS);
    Map<Case, Workload> workloads = new LinkedHashMap<>();
    ALL.stream()
        .filter(each -> arguments.selects(List.of(each.name)))
        .forEach(each -> workloads.put(each, each.workload.apply(arguments)));
    Markdown.start(
        "`-Xmx" + HEAP + "` for all of Spark, no option set.",
        1,
        "Workbook",
        "File MB",
        "Wall s",
        "CPU s",
        "Heap before MB",
        "Peak heap after GC MB");
    boolean passed = true;
    for (Map.Entry<Case, Workload> each : workloads.entrySet()) {
      passed &= report(warmup, each.getValue(), each.getKey().output);
    }
    return passed;
  }

  private static boolean report(Workload warmup, Workload workload, @Nullable Output output) {
    String title = workload.title() + (output == null ? "" : ", written to " + output.title());
    try {
      Usage usage =
          Jvm.SHEAF.withSpark(
              HEAP, spark -> measure(warmup.job(spark, output), workload.job(spark, output)));
      Markdown.row(
          title,
          Markdown.megabytes(output == null ? workload.file().toPath() : output.path()),
          Markdown.seconds(usage.timing),
          Markdown.megabytes(usage.heapBefore),
          usage.peak == 0 ? "no collection" : Markdown.megabytes(usage.peak));
      return true;
    } catch (Jvm.Failure e) {
      Markdown.row(title, "", "failed", "", "", "");
      return false;
    }
  }

  private static Usage measure(Job warmup, Job job) {
    for (int i = 0; i < WARMUPS; i++) {
      warmup.work().run();
    }
    HeapWatch heap = HeapWatch.start();
    Usage usage = new Usage(Timing.of(job.work()), heap.atStart(), heap.peak());
    job.check().run();
    return usage;
  }
}
