package dev.sheaf.examples;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A small workbook of orders for the examples to read. */
final class SampleWorkbook {
  private record Order(
      LocalDate day, String customer, String country, int quantity, double price, boolean paid) {}

  private static final List<String> HEADER =
      List.of("id", "day", "customer", "country", "quantity", "price", "paid");
  private static final List<Order> ORDERS =
      List.of(
          new Order(LocalDate.of(2024, 3, 4), "Café Lumière", "France", 12, 4.5, true),
          new Order(LocalDate.of(2024, 3, 4), "Müller & Söhne", "Germany", 3, 129.99, true),
          new Order(LocalDate.of(2024, 3, 5), "Padaria São João", "Brazil", 40, 1.25, true),
          new Order(LocalDate.of(2024, 3, 7), "Café Lumière", "France", 6, 18.75, true),
          new Order(LocalDate.of(2024, 3, 8), "Nairobi Tea House", "Kenya", 25, 7.2, false),
          new Order(LocalDate.of(2024, 3, 11), "Bäckerei Groß", "Germany", 10, 2.35, true),
          new Order(LocalDate.of(2024, 3, 12), "Nairobi Tea House", "Kenya", 15, 7.2, true));

  private SampleWorkbook() {}

  static Path write(Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "Sheaf examples", null)) {
      Worksheet sheet = workbook.newWorksheet("Orders");
      for (int column = 0; column < HEADER.size(); column++) {
        sheet.value(0, column, HEADER.get(column));
      }
      for (int row = 1; row <= ORDERS.size(); row++) {
        Order order = ORDERS.get(row - 1);
        sheet.value(row, 0, 1000 + row);
        sheet.value(row, 1, order.day());
        sheet.style(row, 1).format("d mmm yyyy").set();
        sheet.value(row, 2, order.customer());
        sheet.value(row, 3, order.country());
        sheet.value(row, 4, order.quantity());
        sheet.value(row, 5, order.price());
        sheet.value(row, 6, order.paid());
      }
    }
    return file;
  }
}
