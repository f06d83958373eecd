package dev.sheaf.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The launcher behind {@code benchmarks/run}. It makes the files and prints the tables; other JVMs
 * measure.
 */
public final class Benchmarks {
  /** A table of the speed run, printed if one of its cases is chosen. */
  private record Table(List<String> cases, BiConsumer<Arguments, Chart> report) {}

  private static final List<Table> TABLES =
      List.of(
          new Table(ReadRun.CASES, ReadRun::report),
          new Table(List.of(WriteRun.CASE), WriteRun::report),
          new Table(ShapeRun.CASES, (arguments, chart) -> ShapeRun.report(arguments)),
          new Table(List.of(CoreRun.CASE), CoreRun::report),
          new Table(
              List.of(FormatRun.BINARY), (arguments, chart) -> FormatRun.reportBinary(arguments)),
          new Table(
              List.of(FormatRun.FIXED_WIDTH),
              (arguments, chart) -> FormatRun.reportFixedWidth(arguments)));

  private Benchmarks() {}

  public static void main(String[] words) throws IOException {
    if (List.of(words).contains("--help")) {
      System.out.print(Arguments.usage());
      return;
    }
    Arguments arguments;
    try {
      arguments = new Arguments(words);
    } catch (IllegalArgumentException e) {
      System.err.print(e.getMessage() + "\n" + Arguments.usage());
      System.exit(2);
      return;
    }
    boolean passed = arguments.memory() ? MemoryRun.report(arguments) : reportSpeed(arguments);
    System.exit(passed ? 0 : 1);
  }

  /** The names that {@code --cases} takes, table by table. */
  static List<List<String>> speedCases() {
    return TABLES.stream().map(Table::cases).toList();
  }

  /** Tells whether every result was right. */
  private static boolean reportSpeed(Arguments arguments) throws IOException {
    Chart chart = new Chart();
    boolean passed = true;
    for (Table table : TABLES) {
      try {
        if (arguments.selects(table.cases)) {
          table.report.accept(arguments, chart);
        }
      } catch (Jvm.Failure e) {
        System.err.println(e.getMessage());
        passed = false;
      }
    }
    if (passed && arguments.chart().isPresent()) {
      Files.writeString(arguments.chart().get(), chart.svg(arguments.orders().rows()));
    }
    return passed;
  }
}
