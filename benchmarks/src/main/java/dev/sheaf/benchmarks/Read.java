package dev.sheaf.benchmarks;

import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The ways in which a reader is asked for the orders. */
enum Read {
  SCHEMA("Given schema", 1.7),
  STRINGS("Default strings", 2.0),
  INFER("`inferSchema` and read", 3.2),
  SUM("Sum of one column", 1.4),
  LIMIT("`limit 10`", 0.5);

  /** Those that return every cell. */
  static final List<Read> WHOLE = List.of(SCHEMA, STRINGS, INFER);

  private static final int FIRST_ROWS = 10;

  private final String title;
  private final double target;

  Read(String title, double target) {
    this.title = title;
    this.target = target;
  }

  String title() {
    return title;
  }

  /** The most floors that Sheaf should take. */
  double target() {
    return target;
  }

  String caseName() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean givesStrings() {
    return this == STRINGS || this == LIMIT;
  }

  Dataset<Row> load(DataFrameReader reader, String schema, String path) {
    return switch (this) {
      case SCHEMA -> reader.schema(schema).load(path);
      case STRINGS -> reader.load(path);
      case INFER -> reader.option("inferSchema", true).load(path);
      case SUM -> reader.schema(schema).load(path).selectExpr("sum(price) as price");
      case LIMIT -> reader.load(path).limit(FIRST_ROWS);
    };
  }

  /** The sums of what {@link #load} gives. */
  Sums sums(Orders orders) {
    return switch (this) {
      case SCHEMA, STRINGS, INFER -> orders.sums();
      case SUM -> orders.sums().only("price");
      case LIMIT -> orders.first(FIRST_ROWS).sums();
    };
  }
}
