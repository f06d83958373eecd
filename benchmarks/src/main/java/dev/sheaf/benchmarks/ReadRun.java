package dev.sheaf.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The main table: each way to read the orders, by Sheaf, by Spark's CSV reader and by spark-excel.
 */
final class ReadRun {
  private static final String ALL = "reads";
  private static final String CSV = "csv";

  static final List<String> CASES =
      Stream.of(Stream.of(ALL), Stream.of(Read.values()).map(Read::caseName), Stream.of(CSV))
          .flatMap(Function.identity())
          .toList();

  private ReadRun() {}

  static void report(Arguments arguments, Chart chart) {
    Orders orders = arguments.orders();
    Markdown.start(
        Markdown.count(orders.rows())
            + " rows: "
            + Markdown.megabytes(orders.xlsx())
            + " MB as xlsx, "
            + Markdown.megabytes(orders.csv())
            + " MB as CSV.",
        2,
        "Reader",
        "Case",
        "Wall s",
        "CPU s",
        "Floors",
        "Target");
    report(Jvm.SHEAF, arguments.rounds(), some -> ownQueries(some, arguments), arguments, chart);
    if (arguments.peers() && !reads(arguments).isEmpty()) {
      report(
          Jvm.SPARK_EXCEL,
          arguments.sparkExcelRounds(),
          some -> peerQueries(some, arguments),
          arguments,
          chart);
    }
  }

  private static void report(
      Jvm jvm,
      Rounds rounds,
      Function<Orders, List<Query>> queries,
      Arguments arguments,
      Chart chart) {
    Map<Query, Figure> figures =
        Query.measure(
            jvm, PlannerWarmup.of(arguments, queries), rounds, queries.apply(arguments.orders()));
    Timing floor = figures.values().iterator().next().floor();
    Markdown.row(
        "JDK", "Inflate only: the floor", Markdown.seconds(floor), Markdown.decimal(1), "");
    figures.forEach(
        (query, figure) -> {
          Tool tool = toolOf(jvm, query);
          Read read = query.read();
          Markdown.row(
              tool.title(),
              read.title() + (query.oneTask() ? ", in one task" : ""),
              Markdown.seconds(figure.timing()),
              Markdown.decimal(figure.floors()),
              tool == Tool.SHEAF ? Markdown.verdict(figure.floors(), read.target()) : "");
          if (!query.oneTask()) {
            chart.addJob(read.title(), tool, figure);
          }
        });
  }

  private static Tool toolOf(Jvm jvm, Query query) {
    if (jvm == Jvm.SPARK_EXCEL) {
      return Tool.SPARK_EXCEL;
    }
    return query.source().format().equals(CSV) ? Tool.CSV : Tool.SHEAF;
  }

  private static List<Read> reads(Arguments arguments) {
    return Stream.of(Read.values())
        .filter(read -> arguments.selects(List.of(ALL, read.caseName())))
        .toList();
  }

  private static List<Query> ownQueries(Orders orders, Arguments arguments) {
    List<Query> queries = new ArrayList<>();
    reads(arguments)
        .forEach(read -> queries.add(Query.of(read, Source.excel(orders.xlsx()), orders)));
    if (arguments.selects(List.of(ALL, CSV))) {
      queries.add(Query.of(Read.SCHEMA, Source.csv(orders), orders).inOneTask());
      Stream.of(Read.values())
          .forEach(read -> queries.add(Query.of(read, Source.csv(orders), orders)));
    }
    return queries;
  }

  /**
   * spark-excel's strings are the text that Excel displays, which shortens years and rounds
   * fractions.
   */
  private static List<Query> peerQueries(Orders orders, Arguments arguments) {
    Source source = Source.excel(orders.xlsx()).with(Source.SPARK_EXCEL_AT_ITS_BEST);
    return reads(arguments).stream()
        .map(read -> Query.of(read, source, orders))
        .map(
            query ->
                query.read().givesStrings()
                    ? query.expecting(query.sums().without("day", "ratio"))
                    : query)
        .toList();
  }
}
