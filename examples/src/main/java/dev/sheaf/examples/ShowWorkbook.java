package dev.sheaf.examples;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A first look at any workbook. */
final class ShowWorkbook implements Example {
  private static final int ROWS = 20;
  private static final int CELL_WIDTH = 40;

  @Override
  public String name() {
    return "show";
  }

  @Override
  public String parameters() {
    return "FILE [option=value ...]";
  }

  @Override
  public int requiredArguments() {
    return 1;
  }

  @Override
  public String summary() {
    return "Print a workbook's sheets, schema and first rows.";
  }

  @Override
  public void run(SparkSession spark, Path scratch, List<String> arguments) {
    String path = CommandLine.path(arguments.get(0));
    Map<String, String> options = CommandLine.options(arguments.subList(1, arguments.size()));

    Dataset<Row> sheets =
        spark.read().format("excel").options(options).option("operation", "listSheets").load(path);
    System.out.println("Sheets");
    (new File(arguments.get(0)).isFile() ? sheets.drop("file") : sheets)
        .show(Short.MAX_VALUE, false);

    Dataset<Row> table = spark.read().format("excel").options(options).load(path);
    System.out.println("Schema");
    table.printSchema();
    System.out.println("First rows");
    table.show(ROWS, CELL_WIDTH);
  }
}
