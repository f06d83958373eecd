package dev.sheaf.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.List;

/**
 * Times Sheaf's core, without Spark, beside the libraries that stream a workbook. Each has a JVM of
 * its own.
 */
final class CoreRun {
  static final String CASE = "core";

  private static final int MOST_PEER_WARMUPS = 1;
  private static final int MOST_PEER_ROUNDS = 3;

  private CoreRun() {}

  static void report(Arguments arguments, Chart chart) {
    Orders orders = arguments.orders();
    File workbook = orders.xlsx().toFile();
    long expected = Tally.of(orders);
    Markdown.start(
        "Every cell of " + Markdown.count(orders.rows()) + " rows, without Spark.",
        1,
        "Reader",
        "Floor s",
        "Wall s",
        "CPU s",
        "Floors");
    for (CoreReader reader : CoreReader.values()) {
      Rounds rounds =
          reader.isSheaf()
              ? arguments.rounds()
              : arguments.rounds().atMost(MOST_PEER_WARMUPS, MOST_PEER_ROUNDS);
      Figure figure =
          Jvm.LIBRARIES.call(Jvm.HEAP, () -> measure(reader, rounds, workbook, expected));
      Markdown.row(
          reader.title(),
          Markdown.wall(figure.floor()),
          Markdown.seconds(figure.timing()),
          Markdown.decimal(figure.floors()));
      chart.addCore(reader, figure);
    }
  }

  /** Every read is checked, so the compiler can drop none of its work. */
  private static Figure measure(CoreReader reader, Rounds rounds, File workbook, long expected) {
    Runnable read =
        () -> {
          if (reader.tally(workbook) != expected) {
            throw new IllegalStateException(
                reader.title() + " read other cells than " + workbook + " holds.");
          }
        };
    return requireNonNull(
        rounds
            .measure(List.of(reader), unused -> new Job(read, read), unused -> workbook)
            .get(reader));
  }
}
