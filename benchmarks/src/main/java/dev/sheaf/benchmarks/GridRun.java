package dev.sheaf.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Reads every workbook under every set of options, with the one connector that its JVM has. */
final class GridRun {
  static final String V2 = "excel";
  static final String V1 = "com.crealytics.spark.excel";
  static final String NULL = "<null>";

  private static final List<String> BOTH =
      List.of(
          "header=true",
          "header=true inferSchema=true",
          "header=false",
          "header=false inferSchema=true",
          "header=true usePlainNumberFormat=true",
          "header=true dataAddress=B2:D6",
          "header=false dataAddress=0!B2 inferSchema=true",
          "header=true inferSchema=true excerptSize=3",
          "header=true inferSchema=true setErrorCellsToFallbackValues=true",
          "header=true treatEmptyValuesAsNulls=true",
          "header=true addColorColumns=true");
  private static final List<String> ONLY_V2 =
      List.of(
          "useNullForErrorCells=true",
          "ignoreAfterHeader=2",
          "columnNameOfRowNumber=line",
          "keepUndefinedRows=true",
          "nullValue=CA ignoreLeadingWhiteSpace=true");

  record Read(String path, String format, String options) implements Serializable {
    @Override
    public String toString() {
      return Path.of(path).getFileName() + (format.equals(V1) ? " V1 " : " V2 ") + options;
    }
  }

  /** A read that fails has no columns, and a message. */
  record Result(
      Read read, List<String> names, List<String> types, List<List<String>> rows, String failure)
      implements Serializable {}

  private GridRun() {}

  static Path everydaySheet() {
    return Jvm.root().resolve("benchmarks/target/everyday.xls");
  }

  static List<Result> readAll(SparkSession spark, File folder) throws IOException {
    // spark-excel formats numbers in the JVM's locale.
    Locale.setDefault(Locale.US);
    spark.sparkContext().setLogLevel("OFF");
    spark.conf().set("spark.datasource.excel.dialect", "spark-excel");
    spark.conf().set("spark.sql.codegen.wholeStage", "false");
    return grid(folder.toPath()).stream().map(read -> run(spark, read)).toList();
  }

  private static List<Read> grid(Path folder) throws IOException {
    List<Path> files = new ArrayList<>(List.of(everydaySheet()));
    try (Stream<Path> all = Files.list(folder)) {
      all.filter(file -> file.toString().matches(".*\\.xlsx?")).sorted().forEach(files::add);
    }
    List<Read> reads = new ArrayList<>();
    for (Path file : files) {
      for (String options : BOTH) {
        reads.add(new Read(file.toString(), V2, options));
        reads.add(new Read(file.toString(), V1, options));
      }
      ONLY_V2.forEach(options -> reads.add(new Read(file.toString(), V2, options)));
    }
    return reads;
  }

  private static Result run(SparkSession spark, Read read) {
    Map<String, String> options = new HashMap<>();
    Stream.of(read.options().split(" "))
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> options.put(pair[0], pair[1]));
    try {
      Dataset<Row> frame = spark.read().format(read.format()).options(options).load(read.path());
      return new Result(
          read,
          List.of(frame.columns()),
          Stream.of(frame.schema().fields()).map(field -> field.dataType().simpleString()).toList(),
          frame.collectAsList().stream().map(GridRun::texts).toList(),
          "");
    } catch (Exception e) {
      // Spark throws checked exceptions without declaring them.
      return new Result(
          read, List.of(), List.of(), List.of(), e.toString().lines().findFirst().orElseThrow());
    }
  }

  private static List<String> texts(Row row) {
    return IntStream.range(0, row.length())
        .mapToObj(i -> row.isNullAt(i) ? NULL : row.get(i).toString())
        .toList();
  }
}
