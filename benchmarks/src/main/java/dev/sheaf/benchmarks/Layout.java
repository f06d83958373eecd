package dev.sheaf.benchmarks;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * How many orders stand side by side in a row. Beyond the first, each has its number in its
 * columns' names.
 */
record Layout(int across) implements Serializable {
  static final Layout PLAIN = new Layout(1);

  List<String> header() {
    return IntStream.range(0, across)
        .boxed()
        .flatMap(order -> Order.HEADER.stream().map(name -> order == 0 ? name : name + order))
        .toList();
  }

  String schema() {
    List<String> header = header();
    return IntStream.range(0, header.size())
        .mapToObj(i -> header.get(i) + " " + Order.TYPES.get(i % Order.TYPES.size()))
        .collect(Collectors.joining(", "));
  }

  /** Gives each order a row of its own. */
  Dataset<Row> unfold(Dataset<Row> frame) {
    return across == 1
        ? frame
        : frame.selectExpr(
            "stack("
                + across
                + ", "
                + String.join(", ", header())
                + ") as ("
                + String.join(", ", Order.HEADER)
                + ")");
  }

  /** Writes a sheet's header and rows. The orders must fill the last row. */
  void write(List<Order> orders, SheetWriter sheet) throws IOException {
    header().forEach(sheet::text);
    sheet.endRow();
    for (int i = 0; i < orders.size(); i++) {
      orders.get(i).writeTo(sheet);
      if ((i + 1) % across == 0) {
        sheet.endRow();
      }
    }
  }
}
