package dev.sheaf.examples;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Reads a workbook as a DataFrame and queries it with SQL. */
final class QuerySample implements Example {
  private static final String QUERY =
      """
      SELECT country, count(*) AS orders, round(sum(quantity * price), 2) AS revenue
      FROM orders WHERE paid GROUP BY country ORDER BY revenue DESC\
      """;

  @Override
  public String name() {
    return "sample";
  }

  @Override
  public String summary() {
    return "Read a sample workbook and query it. This is the default.";
  }

  @Override
  public void run(SparkSession spark, Path scratch, List<String> arguments) {
    Path file = SampleWorkbook.write(spark, scratch.resolve("orders.xlsx"));

    Dataset<Row> orders =
        spark.read().format("excel").option("inferSchema", true).load(file.toString());
    System.out.println(
        "spark.read().format(\"excel\").option(\"inferSchema\", true).load(\"orders.xlsx\")\n");
    orders.printSchema();
    orders.show();

    orders.createOrReplaceTempView("orders");
    System.out.println(QUERY + "\n");
    spark.sql(QUERY).show();

    System.out.println("Now try a workbook of your own: examples/run show FILE inferSchema=true");
  }
}
