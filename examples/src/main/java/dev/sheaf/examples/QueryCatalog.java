package dev.sheaf.examples;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/** A folder of workbooks as a SQL catalog. */
final class QueryCatalog implements Example {
  @Override
  public String name() {
    return "sql";
  }

  @Override
  public String summary() {
    return "Query a folder of workbooks as a catalog, and add a sheet.";
  }

  @Override
  public void run(SparkSession spark, Path scratch, List<String> arguments) {
    SampleWorkbook.write(spark, scratch.resolve("books/shop.xlsx"));
    spark.conf().set("spark.sql.catalog.books", "dev.sheaf.spark.catalog.WorkbookCatalog");
    spark.conf().set("spark.sql.catalog.books.path", scratch.resolve("books").toString());

    spark.sql(
        "CREATE TABLE books.shop.`By country` AS SELECT country, count(*) AS orders FROM"
            + " books.shop.Orders GROUP BY country ORDER BY country");
    spark.sql("SHOW TABLES IN books.shop").show();
    spark.sql("SELECT * FROM books.shop.`By country`").show();
  }
}
