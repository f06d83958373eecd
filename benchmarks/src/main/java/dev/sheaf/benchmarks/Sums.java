package dev.sheaf.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** What a correct reader gets: SQL aggregates, each with its true value. */
record Sums(Map<String, Long> expected) implements Serializable {
  /** One sum: what a row adds to it, said in SQL and in Java. */
  record Term<T>(String sql, ToLongFunction<T> value) {}

  static <T> Sums of(List<Term<T>> terms, Stream<T> rows) {
    long[] totals = new long[terms.size()];
    rows.forEachOrdered(
        row -> {
          for (int i = 0; i < totals.length; i++) {
            totals[i] += terms.get(i).value().applyAsLong(row);
          }
        });
    Map<String, Long> expected = new LinkedHashMap<>();
    for (int i = 0; i < totals.length; i++) {
      expected.put("coalesce(sum(cast(" + terms.get(i).sql() + " as long)), 0)", totals[i]);
    }
    return new Sums(expected);
  }

  /** The same as Spark's {@code crc32}. */
  static long crc32(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(UTF_8));
    return crc.getValue();
  }

  /** Leaves out the sums over these columns. */
  Sums without(String... columns) {
    return removing(mentionOf(columns));
  }

  Sums only(String column) {
    return removing(mentionOf(column).negate());
  }

  Sums and(Sums others) {
    Map<String, Long> both = new LinkedHashMap<>(expected);
    both.putAll(others.expected);
    return new Sums(both);
  }

  String fingerprint() {
    return Long.toHexString(crc32(expected.toString()));
  }

  /** Fails unless the frame has exactly these sums. */
  void check(String subject, Dataset<Row> frame) {
    String[] aggregates = expected.keySet().toArray(String[]::new);
    Row found = frame.selectExpr(aggregates).first();
    for (int i = 0; i < aggregates.length; i++) {
      Long wanted = expected.get(aggregates[i]);
      if (!found.get(i).equals(wanted)) {
        throw new IllegalStateException(
            subject + ": " + aggregates[i] + " is " + found.get(i) + ", not " + wanted);
      }
    }
  }

  private Sums removing(Predicate<String> unwanted) {
    Map<String, Long> kept = new LinkedHashMap<>(expected);
    kept.keySet().removeIf(unwanted);
    return new Sums(kept);
  }

  private static Predicate<String> mentionOf(String... columns) {
    return Pattern.compile("\\b(" + String.join("|", columns) + ")\\b").asPredicate();
  }
}
