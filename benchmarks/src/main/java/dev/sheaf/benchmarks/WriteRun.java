package dev.sheaf.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Times writing cached rows in one task, against Spark writing them as gzipped CSV. */
final class WriteRun {
  static final String CASE = "write";

  private static final double MOST_TIME = 0.75;
  private static final double MOST_SIZE = 1.5;

  private WriteRun() {}

  static void report(Arguments arguments, Chart chart) {
    Orders orders = arguments.orders();
    Markdown.start(
        "Writing "
            + Markdown.count(orders.rows())
            + " cached rows in one task. The original workbook has "
            + Markdown.megabytes(orders.xlsx())
            + " MB.",
        2,
        "Writer",
        "To",
        "Wall s",
        "CPU s",
        "Floors",
        "Time against CSV",
        "Target",
        "Size against the original",
        "Target");
    Map<Output, Figure> own =
        measure(
            Jvm.SHEAF, arguments.rounds(), orders, List.of(Output.CSV, Output.FOLDER, Output.FILE));
    own.keySet().forEach(output -> print(output, own, orders, chart));
    if (arguments.peers()) {
      print(
          Output.PEER_FOLDER,
          measure(
              Jvm.SPARK_EXCEL,
              arguments.sparkExcelRounds(),
              orders,
              List.of(Output.CSV, Output.PEER_FOLDER)),
          orders,
          chart);
    }
  }

  private static Map<Output, Figure> measure(
      Jvm jvm, Rounds rounds, Orders orders, List<Output> outputs) {
    Source csv = Source.csv(orders);
    Sums sums = orders.sums();
    return jvm.withSpark(
        Jvm.HEAP,
        spark -> {
          // The first check fills the cache.
          Dataset<Row> rows = csv.load(spark, Read.SCHEMA).coalesce(1).cache();
          return rounds.measure(outputs, output -> output.job(rows, sums), output -> csv.floor());
        });
  }

  private static void print(
      Output output, Map<Output, Figure> figures, Orders orders, Chart chart) {
    Figure figure = requireNonNull(figures.get(output));
    double time = figure.timing().wall() / requireNonNull(figures.get(Output.CSV)).timing().wall();
    double size = (double) Cache.bytes(output.path()) / Cache.bytes(orders.xlsx());
    boolean hasTargets = output.tool() == Tool.SHEAF;
    Markdown.row(
        output.tool().title(),
        output.title(),
        Markdown.seconds(figure.timing()),
        Markdown.decimal(figure.floors()),
        Markdown.decimal(time),
        hasTargets ? Markdown.verdict(time, MOST_TIME) : "",
        Markdown.decimal(size),
        hasTargets ? Markdown.verdict(size, MOST_SIZE) : "");
    if (output != Output.FILE) {
      chart.addJob("Write (CSV gzipped)", output.tool(), figure);
    }
  }
}
