package dev.sheaf.examples;

import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;

/** A small workbook of orders for the examples to read. */
final class SampleWorkbook {
  private static final String ORDERS =
      """
      VALUES
        (1001, DATE '2024-03-04', 'Café Lumière', 'France', 12, 4.5, true),
        (1002, DATE '2024-03-04', 'Müller & Söhne', 'Germany', 3, 129.99, true),
        (1003, DATE '2024-03-05', 'Padaria São João', 'Brazil', 40, 1.25, true),
        (1004, DATE '2024-03-07', 'Café Lumière', 'France', 6, 18.75, true),
        (1005, DATE '2024-03-08', 'Nairobi Tea House', 'Kenya', 25, 7.2, false),
        (1006, DATE '2024-03-11', 'Bäckerei Groß', 'Germany', 10, 2.35, true),
        (1007, DATE '2024-03-12', 'Nairobi Tea House', 'Kenya', 15, 7.2, true)
      AS orders(id, day, customer, country, quantity, price, paid)
      """;

  private SampleWorkbook() {}

  static Path write(SparkSession spark, Path file) {
    spark
        .sql(ORDERS)
        .write()
        .format("excel")
        .option("sheet", "Orders")
        .option("dateFormat", "d MMM yyyy")
        .save(file.toString());
    return file;
  }
}
