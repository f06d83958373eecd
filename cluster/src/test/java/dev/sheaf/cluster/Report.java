package dev.sheaf.cluster;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** What a submitted job saw, by name, for the test in another JVM to judge. */
final class Report {
  private final Properties findings = new Properties();

  static Report load(Path file) throws IOException {
    Report report = new Report();
    try (Reader in = Files.newBufferedReader(file)) {
      report.findings.load(in);
    }
    return report;
  }

  /** Values are joined by a bar, and rows by a semicolon. */
  static String rows(Dataset<Row> frame) {
    return frame.collectAsList().stream().map(row -> row.mkString("|")).collect(joining("; "));
  }

  /** Keeps a step's result, or else its stack trace, so that the other steps still run. */
  void add(String name, Callable<?> step) {
    try {
      findings.setProperty(name, String.valueOf(step.call()));
    } catch (Exception e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      findings.setProperty(name, trace.toString());
    }
  }

  String get(String name) {
    return findings.getProperty(name);
  }

  void save(String file) throws IOException {
    try (Writer out = Files.newBufferedWriter(Path.of(file))) {
      findings.store(out, null);
    }
  }
}
