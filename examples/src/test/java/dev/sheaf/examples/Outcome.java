package dev.sheaf.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import scala.Console;

/** What a command printed, and its exit status. */
record Outcome(int status, String out, String err) {
  /** Runs a command in this JVM, which saves starting another. */
  static Outcome of(String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    System.setOut(new PrintStream(out, true, UTF_8));
    System.setErr(new PrintStream(err, true, UTF_8));
    try {
      int status = Console.withOut(System.out, () -> run(words));
      return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setOut(realOut);
      System.setErr(realErr);
    }
  }

  private static int run(String... words) {
    try {
      return Examples.run(List.of(words));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The output without the padding of its tables. */
  String tables() {
    return out.replaceAll(" *\\| *", "|");
  }
}
