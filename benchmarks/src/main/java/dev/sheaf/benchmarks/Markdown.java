package dev.sheaf.benchmarks;

import java.util.Locale;

/** Prints a table a row at a time, because its rows come from several JVMs. */
final class Markdown {
  private Markdown() {}

  /**
   * A sentence, the machine, and the head of a table whose first columns are words and the rest
   * figures.
   */
  static void start(String sentence, int wordColumns, String... names) {
    System.out.printf(
        Locale.ROOT,
        "%s Java %s, %s %s, %d cores.%n%n",
        sentence,
        System.getProperty("java.version"),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    row(names);
    System.out.println(
        "|---".repeat(wordColumns) + "|--:".repeat(names.length - wordColumns) + "|");
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  static String megabytes(long bytes) {
    return String.format(Locale.ROOT, "%.1f", bytes / 1e6);
  }
}
