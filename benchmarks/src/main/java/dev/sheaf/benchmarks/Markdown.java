package dev.sheaf.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.Locale;

/** Prints a table a row at a time, because its rows come from several JVMs. */
final class Markdown {
  /** The real standard output, wherever {@code System.out} has been pointed. */
  private static final PrintStream OUT =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);

  private Markdown() {}

  /**
   * A sentence, the machine, and the head of a table whose first columns are words and the rest
   * figures.
   */
  static void start(String sentence, int wordColumns, String... names) {
    OUT.printf(
        Locale.ROOT,
        "%n%s Java %s, %s %s, %d cores.%n%n",
        sentence,
        System.getProperty("java.version"),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    row(names);
    OUT.println("|---".repeat(wordColumns) + "|--:".repeat(names.length - wordColumns) + "|");
  }

  static void row(String... cells) {
    OUT.println("| " + String.join(" | ", cells) + " |");
  }

  static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  static String verdict(double value, double most) {
    return most + (value <= most ? ", met" : ", missed");
  }

  static String megabytes(long bytes) {
    return String.format(Locale.ROOT, "%.1f", bytes / 1e6);
  }
}
