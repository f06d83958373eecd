package dev.sheaf.benchmarks;

import java.nio.file.Path;
import java.util.Locale;

/** A workbook and its true sums. */
record Workload(String title, Path file, Sums sums) {
  static Workload orders(int rows) {
    Orders orders = Orders.generated(rows);
    return new Workload(
        String.format(Locale.ROOT, "%,d rows of orders", rows), orders.xlsx(), orders.sums());
  }
}
