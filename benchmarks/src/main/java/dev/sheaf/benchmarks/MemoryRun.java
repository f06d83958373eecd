package dev.sheaf.benchmarks;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.sql.SparkSession;

/**
 * Reads and writes large workbooks with no option set, each in a JVM whose small heap holds all of
 * Spark.
 */
public final class MemoryRun {
  private static final String HEAP = "512m";
  private static final int WARMUP_ROWS = 20_000;
  private static final int WARMUPS = 5;

  private MemoryRun() {}

  /** Prints the table. Tells whether every workbook was read or written, and rightly. */
  static boolean report(Arguments arguments) throws IOException, InterruptedException {
    // Every file is generated here, where the heap is not limited.
    Workload.orders(WARMUP_ROWS);
    Map<String, Workload> workloads = new LinkedHashMap<>();
    MemoryCase.ALL.stream()
        .filter(each -> arguments.selects(each.name()))
        .forEach(each -> workloads.put(each.name(), each.workload().apply(arguments)));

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
    for (Map.Entry<String, Workload> each : workloads.entrySet()) {
      if (!Jvm.SHEAF.run(HEAP, MemoryRun.class, each.getKey(), arguments)) {
        Markdown.row(
            MemoryCase.named(each.getKey()).title(each.getValue()), "", "failed", "", "", "");
        passed = false;
      }
    }
    return passed;
  }

  /** Measures one case and prints its row. */
  public static void main(String[] words) throws IOException {
    MemoryCase subject = MemoryCase.named(Jvm.subject());
    Workload workload = subject.workload().apply(Arguments.parse(words));
    try (SparkSession spark = Jvm.startSpark()) {
      Job warmup = subject.job(spark, Workload.orders(WARMUP_ROWS));
      for (int i = 0; i < WARMUPS; i++) {
        warmup.work().run();
      }
      Job job = subject.job(spark, workload);
      HeapWatch heap = HeapWatch.start();
      Timing timing = Timing.of(job.work());
      long peak = heap.peak();
      job.check(subject.title(workload));
      Markdown.row(
          subject.title(workload),
          Markdown.megabytes(subject.bytes(workload)),
          Markdown.decimal(timing.wall()),
          Markdown.decimal(timing.cpu()),
          Markdown.megabytes(heap.atStart()),
          peak == 0 ? "no collection" : Markdown.megabytes(peak));
    }
  }
}
