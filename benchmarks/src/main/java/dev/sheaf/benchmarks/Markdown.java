package dev.sheaf.benchmarks;

import java.nio.file.Path;
import java.util.Locale;

/** Prints a table a row at a time, because its rows may be minutes apart. */
final class Markdown {
  private Markdown() {}

  /**
   * A sentence, the machine, and the head of a table whose first columns are words and the rest
   * figures.
   */
  static void start(String sentence, int wordColumns, String... names) {
    System.out.printf("%n%s %s.%n%n", sentence, machine());
    row(names);
    System.out.println(
        "|---".repeat(wordColumns) + "|--:".repeat(names.length - wordColumns) + "|");
  }

  static String machine() {
    return String.format(
        Locale.ROOT,
        "Java %s, %s %s, %d cores",
        System.getProperty("java.version"),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** Two cells: wall time and CPU time. */
  static String seconds(Timing timing) {
    return wall(timing) + " | " + decimal(timing.cpu());
  }

  static String wall(Timing timing) {
    return String.format(Locale.ROOT, "%.3f", timing.wall());
  }

  static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  static String count(int value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String verdict(double value, double most) {
    return most + (value <= most ? ", met" : ", missed");
  }

  static String megabytes(Path fileOrFolder) {
    return megabytes(Cache.bytes(fileOrFolder));
  }

  static String megabytes(long bytes) {
    return String.format(Locale.ROOT, "%.1f", bytes / 1e6);
  }
}
