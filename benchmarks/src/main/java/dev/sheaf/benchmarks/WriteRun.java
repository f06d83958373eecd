package dev.sheaf.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Times writing cached rows in one task, against Spark writing them as gzipped CSV. */
public final class WriteRun {
  static final String CASE = "write";

  private static final double MOST_TIME = 1;
  private static final double MOST_SIZE = 1.5;

  private record Series(Output output, Job job, List<Timing> timings) {}

  private WriteRun() {}

  /** Prints the table. Tells whether every result was right. */
  static boolean report(Arguments arguments) throws IOException, InterruptedException {
    Orders orders = SpeedRun.orders(arguments);
    Markdown.start(
        String.format(
            Locale.ROOT,
            "Writing %,d cached rows in one task. The original workbook has %s MB.",
            orders.rows(),
            Markdown.megabytes(Files.size(orders.xlsx()))),
        2,
        "Writer",
        "To",
        "Wall s",
        "CPU s",
        "Time against CSV",
        "Target",
        "MB",
        "Size against original",
        "Target");
    boolean passed = true;
    for (Jvm jvm : Jvm.values()) {
      if (arguments.peers() || !jvm.isPeer()) {
        passed &= jvm.run(SpeedRun.HEAP, WriteRun.class, jvm.name(), arguments);
      }
    }
    return passed;
  }

  /** Measures the writers of one JVM and prints their rows. */
  public static void main(String[] words) throws IOException {
    Arguments arguments = Arguments.parse(words);
    Jvm jvm = Jvm.valueOf(Jvm.subject());
    Orders orders = SpeedRun.orders(arguments);
    List<Output> outputs =
        jvm.isPeer()
            ? List.of(Output.CSV, Output.PEER_FOLDER)
            : List.of(Output.CSV, Output.FOLDER, Output.FILE);
    try (SparkSession spark = Jvm.startSpark()) {
      // The first check fills the cache.
      Dataset<Row> rows =
          spark
              .read()
              .schema(Order.SCHEMA)
              .option("header", true)
              .csv(orders.csv().toString())
              .coalesce(1)
              .cache();
      List<Series> all =
          outputs.stream()
              .map(output -> new Series(output, output.job(rows, orders.sums()), new ArrayList<>()))
              .toList();
      all.forEach(
          series -> series.job.check(series.output.writer() + ", " + series.output.title()));
      for (int i = 0; i < jvm.warmups(arguments); i++) {
        all.forEach(series -> series.job.work().run());
      }
      for (int i = 0; i < jvm.rounds(arguments); i++) {
        all.forEach(series -> series.timings.add(Timing.of(series.job.work())));
      }
      print(all, jvm, Files.size(orders.xlsx()));
    }
  }

  /** The CSV comes first. */
  private static void print(List<Series> all, Jvm jvm, long originalBytes) {
    double csvWall = Timing.median(all.get(0).timings).wall();
    for (Series series : all) {
      Timing timing = Timing.median(series.timings);
      long bytes = series.output.bytes();
      double time = timing.wall() / csvWall;
      double size = (double) bytes / originalBytes;
      boolean hasTargets = !jvm.isPeer() && series.output != Output.CSV;
      Markdown.row(
          series.output.writer(),
          series.output.title(),
          Markdown.decimal(timing.wall()),
          Markdown.decimal(timing.cpu()),
          Markdown.decimal(time),
          hasTargets ? Markdown.verdict(time, MOST_TIME) : "",
          Markdown.megabytes(bytes),
          Markdown.decimal(size),
          hasTargets ? Markdown.verdict(size, MOST_SIZE) : "");
    }
  }
}
