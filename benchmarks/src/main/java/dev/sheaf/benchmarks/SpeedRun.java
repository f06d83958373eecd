package dev.sheaf.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.spark.sql.SparkSession;

/**
 * Times the speed cases in <i>floors</i>: multiples of the time that it takes just to inflate the
 * workbook.
 */
public final class SpeedRun {
  static final String HEAP = "4g";

  private SpeedRun() {}

  /** Prints the tables that have a chosen case. Tells whether every result was right. */
  static boolean report(Arguments arguments) throws IOException, InterruptedException {
    boolean passed = cases(Jvm.SHEAF, arguments).isEmpty() || reportFloors(arguments);
    passed &= !arguments.selects(FormatRun.CASE) || FormatRun.report(arguments);
    passed &= !arguments.selects(FixedWidthRun.CASE) || FixedWidthRun.report(arguments);
    passed &= !arguments.selects(WriteRun.CASE) || WriteRun.report(arguments);
    passed &= !arguments.selects(ManyFilesRun.CASE) || ManyFilesRun.report(arguments);
    return passed;
  }

  /** Starts a JVM for each reader. */
  private static boolean reportFloors(Arguments arguments)
      throws IOException, InterruptedException {
    Orders orders = orders(arguments);
    Path csv = orders.csv();
    Markdown.start(
        String.format(
            Locale.ROOT,
            "%,d rows: %s MB as xlsx, %s MB as CSV.",
            orders.rows(),
            Markdown.megabytes(Files.size(orders.xlsx())),
            Markdown.megabytes(Files.size(csv))),
        2,
        "Reader",
        "Case",
        "Wall s",
        "CPU s",
        "Floors",
        "Target");
    boolean passed = true;
    for (Jvm jvm : Jvm.values()) {
      if ((arguments.peers() || !jvm.isPeer()) && !cases(jvm, arguments).isEmpty()) {
        passed &= jvm.run(HEAP, SpeedRun.class, jvm.name(), arguments);
      }
    }
    return passed;
  }

  /** Measures the cases of one JVM and prints their rows. */
  public static void main(String[] words) {
    Arguments arguments = Arguments.parse(words);
    Jvm jvm = Jvm.valueOf(Jvm.subject());
    Orders orders = orders(arguments);
    List<SpeedCase> cases = cases(jvm, arguments);
    try (SparkSession spark = Jvm.startSpark()) {
      List<Job> jobs = cases.stream().map(each -> each.job().apply(spark, orders)).toList();
      for (int i = 0; i < jobs.size(); i++) {
        jobs.get(i).check(cases.get(i).reader() + ", " + cases.get(i).title());
      }
      time(jobs, orders.xlsx(), jvm.warmups(arguments));
      print(cases, time(jobs, orders.xlsx(), jvm.rounds(arguments)));
    }
  }

  private record Samples(List<Timing> floor, List<List<Timing>> jobs) {}

  /**
   * The floor and the jobs take turns, so that a change in the machine's speed reaches them alike.
   */
  private static Samples time(List<Job> jobs, Path workbook, int rounds) {
    Samples samples =
        new Samples(
            new ArrayList<>(), jobs.stream().<List<Timing>>map(job -> new ArrayList<>()).toList());
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < jobs.size(); i++) {
        samples.floor.add(Timing.of(() -> inflate(workbook)));
        samples.jobs.get(i).add(Timing.of(jobs.get(i).work()));
      }
    }
    return samples;
  }

  private static void print(List<SpeedCase> cases, Samples samples) {
    Timing floor = Timing.median(samples.floor);
    print("JDK", "inflate only: the floor", floor, floor, OptionalDouble.empty());
    for (int i = 0; i < cases.size(); i++) {
      SpeedCase each = cases.get(i);
      print(each.reader(), each.title(), Timing.median(samples.jobs.get(i)), floor, each.target());
    }
  }

  private static void print(
      String reader, String title, Timing timing, Timing floor, OptionalDouble target) {
    double floors = timing.wall() / floor.wall();
    Markdown.row(
        reader,
        title,
        Markdown.decimal(timing.wall()),
        Markdown.decimal(timing.cpu()),
        Markdown.decimal(floors),
        target.isEmpty() ? "" : Markdown.verdict(floors, target.getAsDouble()));
  }

  private static void inflate(Path workbook) {
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          while (in.read(buffer) >= 0) {
            // Inflating is all the work.
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Orders orders(Arguments arguments) {
    return arguments
        .file()
        .map(Orders::readFrom)
        .orElseGet(() -> Orders.generated(arguments.rows()));
  }

  private static List<SpeedCase> cases(Jvm jvm, Arguments arguments) {
    return SpeedCase.ALL.stream()
        .filter(each -> each.jvm() == jvm && arguments.selects(each.name()))
        .toList();
  }
}
