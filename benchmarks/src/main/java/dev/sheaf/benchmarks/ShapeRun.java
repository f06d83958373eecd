package dev.sheaf.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Times the orders in other shapes, each in floors of its own files, to show any that falls off a
 * cliff.
 */
final class ShapeRun {
  private static final String ALL = "shapes";
  private static final String COLD = "cold";
  private static final double CLIFF = 2;
  private static final int MOST_ROUNDS = 5;
  private static final int MOST_COLD_JVMS = 3;

  static final List<String> CASES =
      Stream.of(Stream.of(ALL), Shape.ALL.stream().map(Shape::name), Stream.of(COLD))
          .flatMap(Function.identity())
          .distinct()
          .toList();

  private ShapeRun() {}

  static void report(Arguments arguments) {
    Orders orders = arguments.orders();
    Read read = arguments.shapeRead();
    List<Shape.Made> shapes =
        Shape.ALL.stream()
            .filter(shape -> arguments.selects(List.of(ALL, shape.name())))
            .flatMap(shape -> shape.maker().make(orders, read).stream())
            .toList();
    List<Read> reads =
        Stream.concat(Stream.of(read), shapes.stream().map(shape -> shape.query().read()))
            .distinct()
            .toList();
    Function<Orders, List<Query>> mainCases =
        some -> reads.stream().map(each -> mainCase(each, some)).toList();
    List<Shape.Made> rows = new ArrayList<>();
    mainCases.apply(orders).forEach(query -> rows.add(new Shape.Made("The main case", query)));
    rows.addAll(shapes);

    Markdown.start(
        Markdown.count(orders.rows()) + " orders in other shapes.",
        2,
        "Shape",
        "Case",
        "MB",
        "Floor s",
        "Wall s",
        "CPU s",
        "Floors",
        "Against the main case");
    Map<Query, Figure> figures =
        Query.measure(
            Jvm.SHEAF,
            PlannerWarmup.of(arguments, mainCases),
            arguments.rounds().atMost(MOST_ROUNDS, MOST_ROUNDS),
            rows.stream().map(Shape.Made::query).toList());
    Function<Read, Figure> main = each -> requireNonNull(figures.get(mainCase(each, orders)));
    for (Shape.Made row : rows) {
      print(
          row.title(),
          row.query(),
          requireNonNull(figures.get(row.query())),
          main.apply(row.query().read()));
    }
    if (arguments.selects(List.of(ALL, COLD))) {
      int jvms = Math.min(arguments.rounds().timed(), MOST_COLD_JVMS);
      printCold("First read in a cold JVM", mainCase(read, orders), jvms, main.apply(read));
      printCold(
          "The same by " + Tool.CSV.title(),
          Query.of(read, Source.csv(orders), orders),
          jvms,
          main.apply(read));
    }
  }

  private static Query mainCase(Read read, Orders orders) {
    return Query.of(read, Source.excel(orders.xlsx()), orders);
  }

  private static void printCold(String title, Query query, int jvms, Figure main) {
    List<Timing> timings = Stream.generate(() -> firstRead(query)).limit(jvms).toList();
    print(title, query, new Figure(Timing.median(timings), main.floor()), main);
  }

  private static Timing firstRead(Query query) {
    return Jvm.SHEAF.withSpark(
        Jvm.HEAP,
        spark -> {
          Job job = query.job(spark);
          Timing timing = Timing.of(job.work());
          job.check().run();
          return timing;
        });
  }

  private static void print(String title, Query query, Figure figure, Figure main) {
    double ratio = figure.floors() / main.floors();
    Markdown.row(
        title,
        query.read().title(),
        Markdown.megabytes(query.source().file().toPath()),
        Markdown.wall(figure.floor()),
        Markdown.seconds(figure.timing()),
        Markdown.decimal(figure.floors()),
        Markdown.decimal(ratio) + (ratio > CLIFF ? ", **above 2**" : ""));
  }
}
