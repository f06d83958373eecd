package dev.sheaf.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

/** Times the same rows as fixed-width text and as CSV. The former should not cost more. */
public final class FixedWidthRun {
  static final String CASE = "fixedwidth";

  private FixedWidthRun() {}

  /** Prints the table. Tells whether every result was right. */
  static boolean report(Arguments arguments) throws IOException, InterruptedException {
    Orders orders = SpeedRun.orders(arguments);
    Markdown.start(
        String.format(
            Locale.ROOT,
            "%,d rows: %s MB as fixed-width text, %s MB as CSV.",
            orders.rows(),
            Markdown.megabytes(Files.size(orders.fixedWidth())),
            Markdown.megabytes(Files.size(orders.csv()))),
        1,
        "Case",
        "Wall s",
        "CSV wall s",
        "Thread CPU s",
        "CSV thread CPU s",
        "CPU against CSV",
        "Target");
    return Jvm.SHEAF.run(SpeedRun.HEAP, FixedWidthRun.class, CASE, arguments);
  }

  public static void main(String[] words) {
    Arguments arguments = Arguments.parse(words);
    Orders orders = SpeedRun.orders(arguments);
    String widths = orders.widths().stream().map(String::valueOf).collect(Collectors.joining(","));
    String fixedPath = orders.fixedWidth().toString();
    String csvPath = orders.csv().toString();
    try (SparkSession spark = Jvm.startSpark()) {
      for (SpeedCase.Read read :
          List.of(SpeedCase.Read.SCHEMA, SpeedCase.Read.STRINGS, SpeedCase.Read.INFER)) {
        Job fixed =
            Job.reading(
                () -> read.load(spark.read().format(CASE).option("fixedWidths", widths), fixedPath),
                orders.sums());
        Job csv =
            Job.reading(
                () -> read.load(spark.read().format("csv").option("header", true), csvPath),
                orders.sums());
        fixed.check("fixed-width text, " + read.title());
        csv.check("CSV, " + read.title());
        compare(read.title(), fixed, csv, arguments);
      }
    }
  }

  private static void compare(String title, Job fixed, Job csv, Arguments arguments) {
    for (int i = 0; i < arguments.warmups(); i++) {
      Stream.of(fixed, csv).forEach(job -> job.work().run());
    }
    List<Timing> fixedTimings = new ArrayList<>();
    List<Timing> csvTimings = new ArrayList<>();
    for (int i = 0; i < arguments.rounds(); i++) {
      fixedTimings.add(Timing.of(fixed.work()));
      csvTimings.add(Timing.of(csv.work()));
    }
    Timing own = Timing.median(fixedTimings);
    Timing peer = Timing.median(csvTimings);
    double ratio = own.threadCpu() / peer.threadCpu();
    Markdown.row(
        title,
        Markdown.decimal(own.wall()),
        Markdown.decimal(peer.wall()),
        Markdown.decimal(own.threadCpu()),
        Markdown.decimal(peer.threadCpu()),
        Markdown.decimal(ratio),
        Markdown.verdict(ratio, 1));
  }
}
