package dev.sheaf.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Times the orders in Sheaf's other formats, each beside a rival that should take no less CPU time.
 */
final class FormatRun {
  static final String BINARY = "formats";
  static final String FIXED_WIDTH = "fixedwidth";

  /** With the header, these fill a sheet of an xls. */
  private static final int MOST_XLS_ROWS = 65_535;

  private static final int SHORT_READ_REPEATS = 3;

  private FormatRun() {}

  static void reportBinary(Arguments arguments) {
    Orders orders = arguments.orders().first(MOST_XLS_ROWS);
    Map<String, Source> sources = new LinkedHashMap<>();
    sources.put("xlsx", Source.excel(orders.xlsx()));
    sources.put("xlsb", Source.excel(orders.xlsb()).against(orders.xlsx()));
    sources.put("xls", Source.excel(OtherProducers.xls(orders)).against(orders.xlsx()));
    report(orders, sources, arguments.rounds().repeating(SHORT_READ_REPEATS));
  }

  static void reportFixedWidth(Arguments arguments) {
    Orders orders = arguments.orders();
    Map<String, Source> sources = new LinkedHashMap<>();
    sources.put(Tool.CSV.title(), Source.csv(orders));
    sources.put("Fixed width", Source.fixedWidth(orders));
    report(orders, sources, arguments.rounds());
  }

  /** The first source is the rival. */
  private static void report(Orders orders, Map<String, Source> sources, Rounds rounds) {
    String rival = sources.keySet().iterator().next();
    Markdown.start(
        Markdown.count(orders.rows()) + " rows.",
        2,
        "Case",
        "Format",
        "MB",
        "Wall s",
        "CPU s",
        "CPU against " + rival,
        "Target");
    List<Query> queries =
        Read.WHOLE.stream()
            .flatMap(
                read -> sources.values().stream().map(source -> Query.of(read, source, orders)))
            .toList();
    Map<Query, Figure> figures = Query.measure(Jvm.SHEAF, PlannerWarmup.NONE, rounds, queries);
    for (Read read : Read.WHOLE) {
      Function<String, Timing> timing =
          format ->
              requireNonNull(
                      figures.get(Query.of(read, requireNonNull(sources.get(format)), orders)))
                  .timing();
      sources.forEach(
          (format, source) -> {
            double ratio = timing.apply(format).cpu() / timing.apply(rival).cpu();
            Markdown.row(
                read.title(),
                format,
                Markdown.megabytes(source.file().toPath()),
                Markdown.seconds(timing.apply(format)),
                Markdown.decimal(ratio),
                format.equals(rival) ? "" : Markdown.verdict(ratio, 1));
          });
    }
  }
}
