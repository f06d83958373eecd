package dev.sheaf.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.SparkSession;

/** Times the same rows as xlsx, xlsb and xls, per cell. Neither binary format should cost more. */
public final class FormatRun {
  static final String CASE = "formats";

  /** With the header, these fill a sheet of an xls. */
  private static final int MOST_ROWS = 65_535;

  /** The reads are short, so it takes more of them to warm the JVM and to steady a median. */
  private static final int READS_PER_ROUND = 5;

  private record Series(SpeedCase.Read read, String format, Job job, List<Timing> timings) {}

  private FormatRun() {}

  /** Prints the table. Tells whether every result was right. */
  static boolean report(Arguments arguments) throws IOException, InterruptedException {
    Orders orders = orders(arguments);
    List<String> sizes = new ArrayList<>();
    for (Path file : files(orders)) {
      sizes.add(Markdown.megabytes(Files.size(file)) + " MB as " + format(file));
    }
    Markdown.start(
        String.format(
            Locale.ROOT,
            "%,d rows, %,d cells: %s.",
            orders.rows(),
            orders.cells(),
            String.join(", ", sizes)),
        2,
        "Case",
        "Format",
        "Wall ns per cell",
        "Thread CPU ns per cell",
        "CPU against xlsx",
        "Target");
    return Jvm.SHEAF.run(SpeedRun.HEAP, FormatRun.class, CASE, arguments);
  }

  public static void main(String[] words) {
    Arguments arguments = Arguments.parse(words);
    Orders orders = orders(arguments);
    try (SparkSession spark = Jvm.startSpark()) {
      List<Series> all = new ArrayList<>();
      for (SpeedCase.Read read :
          List.of(SpeedCase.Read.SCHEMA, SpeedCase.Read.STRINGS, SpeedCase.Read.INFER)) {
        for (Path file : files(orders)) {
          Job job =
              Job.reading(
                  () -> read.load(spark.read().format("excel"), file.toString()), orders.sums());
          job.check(format(file) + ", " + read.title());
          all.add(new Series(read, format(file), job, new ArrayList<>()));
        }
      }
      for (int i = 0; i < arguments.warmups() * READS_PER_ROUND; i++) {
        all.forEach(series -> series.job.work().run());
      }
      for (int i = 0; i < arguments.rounds() * READS_PER_ROUND; i++) {
        all.forEach(series -> series.timings.add(Timing.of(series.job.work())));
      }
      print(all, orders.cells());
    }
  }

  /** Each read's xlsx comes before its other formats. */
  private static void print(List<Series> all, long cells) {
    double xlsxCpu = 0;
    for (Series series : all) {
      Timing timing = Timing.median(series.timings);
      boolean isXlsx = series.format.equals("xlsx");
      xlsxCpu = isXlsx ? timing.threadCpu() : xlsxCpu;
      double ratio = timing.threadCpu() / xlsxCpu;
      Markdown.row(
          series.read.title(),
          series.format,
          Long.toString(Math.round(timing.wall() * 1e9 / cells)),
          Long.toString(Math.round(timing.threadCpu() * 1e9 / cells)),
          Markdown.decimal(ratio),
          isXlsx ? "" : Markdown.verdict(ratio, 1));
    }
  }

  private static Orders orders(Arguments arguments) {
    return SpeedRun.orders(arguments).first(MOST_ROWS);
  }

  private static List<Path> files(Orders orders) {
    return List.of(orders.xlsx(), orders.xlsb(), orders.xls());
  }

  private static String format(Path file) {
    String name = file.toString();
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
