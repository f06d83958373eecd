package dev.sheaf.examples;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;

/** Builds a report in two saves: a summary, and then a sheet for each region. */
final class BuildReport implements Example {
  private static final String MONEY = "$#,##0.00";

  /** A quarter's made-up orders, the same on every run. */
  private static final String ORDERS =
      """
      SELECT elt(1 + pmod(hash(id, 1), 4), 'North', 'East', 'South', 'West') AS Region,
        elt(1 + pmod(hash(id, 2), 5), 'Café Lumière', 'Müller & Söhne', 'Padaria São João',
          'Nairobi Tea House', 'Harbour Stores') AS Customer,
        24001 + id AS `Order`,
        date_add(DATE '2024-01-02', int(id * 3 / 4)) AS Date,
        5 + pmod(hash(id, 3), 240) AS Units,
        decimal(450 + pmod(hash(id, 4), 4000)) * 0.01 AS Price,
        Units * Price AS Revenue
      FROM range(120)
      """;

  private static final String SUMMARY =
      """
      SELECT Region, count(*) AS Orders, sum(Units) AS Units, sum(Revenue) AS Revenue,
        double(sum(Revenue) / (SELECT sum(Revenue) FROM orders)) AS Share,
        max(Date) AS `Last order`
      FROM orders GROUP BY Region ORDER BY Revenue DESC
      """;

  @Override
  public String name() {
    return "report";
  }

  @Override
  public String parameters() {
    return "[OUT]";
  }

  @Override
  public int requiredArguments() {
    return 0;
  }

  @Override
  public String summary() {
    return "Write a sales report of five sheets, by default to report.xlsx.";
  }

  @Override
  public void run(SparkSession spark, Path scratch, List<String> arguments) {
    Path out = Path.of(arguments.isEmpty() ? "report.xlsx" : arguments.get(0)).toAbsolutePath();
    if (Files.exists(out)) {
      throw new IllegalArgumentException(out + " exists. Delete it, or give another name.");
    }
    if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new IllegalArgumentException("The report is an xlsx workbook. End its name in .xlsx.");
    }
    Dataset<Row> orders = spark.sql(ORDERS);
    orders.createOrReplaceTempView("orders");

    spark
        .sql(SUMMARY)
        .write()
        .format("excel")
        .option("sheet", "Summary")
        .option("tableName", "Regions")
        .option("dateFormat", "d MMM yyyy")
        .option("numberFormat.Units", "#,##0")
        .option("numberFormat.Revenue", MONEY)
        .option("numberFormat.Share", "0.0%")
        .option("property.title", "Sales by region, first quarter of 2024")
        .option("property.creator", "Sheaf examples")
        .save(out.toString());

    orders
        .write()
        .format("excel")
        .mode(SaveMode.Append)
        .partitionBy("Region")
        .option("dateFormat", "d MMM yyyy")
        .option("numberFormat.Price", MONEY)
        .option("numberFormat.Revenue", MONEY)
        .save(out.toString());
    System.out.println("Wrote " + out);
  }
}
