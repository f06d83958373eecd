package dev.sheaf.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Times a folder of small workbooks against one a tenth its size. A file should cost no more. */
public final class ManyFilesRun {
  static final String CASE = "files";

  private static final int MOST_FILES = 2000;
  private static final int ROWS_PER_FILE = 20;

  private record Series(String step, int files, Runnable work, List<Timing> timings) {}

  private ManyFilesRun() {}

  /** Prints the table. Tells whether every result was right. */
  static boolean report(Arguments arguments) throws IOException, InterruptedException {
    Markdown.start(
        "Folders of workbooks with " + ROWS_PER_FILE + " rows each.",
        1,
        "Step",
        "Files",
        "Wall s",
        "Wall ms per file",
        "Cores busy",
        "Per file, against the small folder");
    return Jvm.SHEAF.run(SpeedRun.HEAP, ManyFilesRun.class, CASE, arguments);
  }

  public static void main(String[] words) throws IOException {
    Arguments arguments = Arguments.parse(words);
    Orders orders = Orders.generated(ROWS_PER_FILE);
    int most = Math.max(10, Math.min(MOST_FILES, arguments.rows() / ROWS_PER_FILE));
    try (SparkSession spark = Jvm.startSpark()) {
      List<Series> all = new ArrayList<>();
      for (int files : List.of(most / 10, most)) {
        String folder = copies(orders.xlsx(), files).toString();
        Job scan = scan(infer(spark, folder), orders.sums(), files);
        scan.check(files + " files");
        all.add(new Series("List and infer", files, () -> infer(spark, folder), new ArrayList<>()));
        all.add(new Series("Scan", files, scan.work(), new ArrayList<>()));
      }
      for (int i = 0; i < arguments.warmups(); i++) {
        all.forEach(series -> series.work.run());
      }
      for (int i = 0; i < arguments.rounds(); i++) {
        all.forEach(series -> series.timings.add(Timing.of(series.work)));
      }
      print(all);
    }
  }

  private static Dataset<Row> infer(SparkSession spark, String folder) {
    return spark.read().format("excel").option("inferSchema", "true").load(folder);
  }

  private static Job scan(Dataset<Row> frame, Sums ofOneFile, int files) {
    Map<String, Long> sums = new LinkedHashMap<>(ofOneFile.expected());
    sums.replaceAll((sql, sum) -> sum * files);
    return Job.reading(() -> frame, new Sums(sums));
  }

  private static Path copies(Path workbook, int count) throws IOException {
    Path folder =
        Files.createDirectories(workbook.resolveSibling(count + "-of-" + workbook.getFileName()));
    for (int i = 0; i < count; i++) {
      Path copy = folder.resolve(i + ".xlsx");
      if (!Files.exists(copy)) {
        Files.copy(workbook, copy);
      }
    }
    return folder;
  }

  /** The small folder comes first. */
  private static void print(List<Series> all) {
    Map<String, Double> baseByStep = new LinkedHashMap<>();
    for (Series series : all) {
      Timing timing = Timing.median(series.timings);
      double perFile = timing.wall() / series.files;
      Markdown.row(
          series.step,
          String.format(Locale.ROOT, "%,d", series.files),
          Markdown.decimal(timing.wall()),
          Markdown.decimal(perFile * 1e3),
          Markdown.decimal(timing.threadCpu() / timing.wall()),
          Markdown.decimal(perFile / baseByStep.computeIfAbsent(series.step, step -> perFile)));
    }
  }
}
