package dev.sheaf.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * A row of the speed table. To add one, list it in {@link #ALL}.
 *
 * @param name what {@code --cases} calls it; readers doing the same work share a name
 * @param target the most floors that it should take
 */
record SpeedCase(
    Jvm jvm,
    String reader,
    String name,
    String title,
    OptionalDouble target,
    BiFunction<SparkSession, Orders, Job> job) {
  private static final int FIRST_ROWS = 10;
  static final Map<String, String> SPARK_EXCEL_AT_ITS_BEST =
      Map.of("header", "true", "maxRowsInMemory", "1000", "dataAddress", "A1:J1048576");

  /** The ways in which every Excel reader is asked for the orders. */
  enum Read {
    SCHEMA("given schema", 3),
    STRINGS("default strings", 3.5),
    INFER("`inferSchema` and read", 5.5),
    LIMIT("`limit 10`", 0.7);

    private final String title;
    private final double target;

    Read(String title, double target) {
      this.title = title;
      this.target = target;
    }

    String title() {
      return title;
    }

    String caseName() {
      return name().toLowerCase(Locale.ROOT);
    }

    Dataset<Row> load(DataFrameReader reader, String path) {
      return switch (this) {
        case SCHEMA -> reader.schema(Order.SCHEMA).load(path);
        case STRINGS -> reader.load(path);
        case INFER -> reader.option("inferSchema", true).load(path);
        case LIMIT -> reader.load(path).limit(FIRST_ROWS);
      };
    }

    Job job(
        SparkSession spark,
        Orders orders,
        Map<String, String> options,
        UnaryOperator<Sums> checked) {
      String path = orders.xlsx().toString();
      return Job.reading(
          () -> load(spark.read().format("excel").options(options), path),
          checked.apply(this == LIMIT ? orders.sumsOfFirst(FIRST_ROWS) : orders.sums()));
    }
  }

  static final List<SpeedCase> ALL =
      Stream.of(
              Stream.of(Read.values()).map(SpeedCase::sheaf),
              Stream.of(
                  csv(
                      "given schema, one task",
                      Map.of(
                          "spark.sql.files.minPartitionNum",
                          "1",
                          "spark.sql.files.maxPartitionBytes",
                          "1t")),
                  csv("given schema, split by Spark", Map.of())),
              Stream.of(Read.values()).map(SpeedCase::sparkExcel))
          .flatMap(Function.identity())
          .toList();

  static List<String> names() {
    return Stream.concat(
            ALL.stream().map(SpeedCase::name),
            Stream.of(FormatRun.CASE, FixedWidthRun.CASE, WriteRun.CASE, ManyFilesRun.CASE))
        .distinct()
        .toList();
  }

  private static SpeedCase sheaf(Read read) {
    return new SpeedCase(
        Jvm.SHEAF,
        "Sheaf",
        read.caseName(),
        read.title,
        OptionalDouble.of(read.target),
        (spark, orders) -> read.job(spark, orders, Map.of(), sums -> sums));
  }

  private static SpeedCase sparkExcel(Read read) {
    // Its strings are the text that Excel displays, which shortens years and rounds fractions.
    boolean typed = read == Read.SCHEMA || read == Read.INFER;
    return new SpeedCase(
        Jvm.SPARK_EXCEL,
        "spark-excel 0.20.2",
        read.caseName(),
        read.title,
        OptionalDouble.empty(),
        (spark, orders) ->
            read.job(
                spark,
                orders,
                SPARK_EXCEL_AT_ITS_BEST,
                sums -> typed ? sums : sums.without("day", "ratio")));
  }

  private static SpeedCase csv(String title, Map<String, String> settings) {
    return new SpeedCase(
        Jvm.SHEAF,
        "Spark's CSV reader",
        "csv",
        title,
        OptionalDouble.empty(),
        (spark, orders) -> {
          SparkSession session = spark.newSession();
          settings.forEach(session.conf()::set);
          String path = orders.csv().toString();
          return Job.reading(
              () -> session.read().schema(Order.SCHEMA).option("header", true).csv(path),
              orders.sums());
        });
  }
}
