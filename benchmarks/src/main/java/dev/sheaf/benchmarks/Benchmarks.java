package dev.sheaf.benchmarks;

import java.io.IOException;
import java.util.List;

/**
 * The launcher behind {@code benchmarks/run}. It makes the files and leaves the measuring to other
 * JVMs.
 */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] words) throws IOException, InterruptedException {
    if (List.of(words).contains("--help")) {
      System.out.print(Arguments.usage());
      return;
    }
    Arguments arguments;
    try {
      arguments = Arguments.parse(words);
    } catch (IllegalArgumentException e) {
      System.err.print(e.getMessage() + "\n" + Arguments.usage());
      System.exit(2);
      return;
    }
    boolean passed = arguments.memory() ? MemoryRun.report(arguments) : SpeedRun.report(arguments);
    System.exit(passed ? 0 : 1);
  }
}
