package dev.sheaf.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One set of orders: its true sums, and a file of it in each format, made when first asked for. */
final class Orders {
  private static final String SHEET = "Orders";
  private static final MathContext EXCEL_DIGITS = new MathContext(17);

  private final Supplier<Stream<Order>> source;
  private final int rows;
  private final Sums sums;
  private final @Nullable Path givenWorkbook;

  private Orders(Supplier<Stream<Order>> source, int rows, @Nullable Path givenWorkbook) {
    this.source = source;
    this.rows = rows;
    this.sums = Sums.of(Order.TERMS, source.get());
    this.givenWorkbook = givenWorkbook;
  }

  static Orders generated(int rows) {
    return new Orders(() -> Order.generate(rows), rows, null);
  }

  /** The orders of a workbook that was made elsewhere in the same layout. */
  static Orders readFrom(Path workbook) {
    List<Order> orders = OrdersParser.parse(workbook);
    return new Orders(orders::stream, orders.size(), workbook);
  }

  int rows() {
    return rows;
  }

  Sums sums() {
    return sums;
  }

  Sums sumsOfFirst(int count) {
    return Sums.of(Order.TERMS, source.get().limit(count));
  }

  Path xlsx() {
    return givenWorkbook != null
        ? givenWorkbook
        : Cache.file(
            "orders-" + rows,
            sums,
            "xlsx",
            out -> write(new XlsxWriter(out, SHEET, rows + 1, Order.HEADER.size())));
  }

  Path xlsb() {
    return Cache.file(
        "orders-" + rows,
        sums,
        "xlsb",
        out -> write(new XlsbWriter(out, SHEET, Order.HEADER.size())));
  }

  Path xls() {
    return Cache.file("orders-" + rows, sums, "xls", out -> write(new XlsWriter(out, SHEET)));
  }

  /** The leading orders, in files that are all generated. */
  Orders first(int count) {
    return new Orders(() -> source.get().limit(count), Math.min(rows, count), null);
  }

  /** The cells that hold a value, the header's included. */
  long cells() {
    return (rows + 1L) * Order.HEADER.size()
        - source.get().filter(order -> order.note() == null).count();
  }

  Path csv() {
    return Cache.file("orders-" + rows, sums, "csv", this::writeCsv);
  }

  /** For each column, its longest text and a space. */
  List<Integer> widths() {
    int[] widths = new int[Order.HEADER.size()];
    lines()
        .forEach(
            texts -> Arrays.setAll(widths, i -> Math.max(widths[i], characters(texts.get(i)) + 1)));
    return Arrays.stream(widths).boxed().toList();
  }

  Path fixedWidth() {
    return Cache.file("orders-" + rows, sums, "txt", this::writeFixedWidth);
  }

  private Stream<List<String>> lines() {
    return Stream.concat(Stream.of(Order.HEADER), source.get().map(Order::texts));
  }

  private static int characters(String text) {
    return text.codePointCount(0, text.length());
  }

  private void writeFixedWidth(OutputStream out) throws IOException {
    List<Integer> widths = widths();
    for (Iterator<List<String>> lines = lines().iterator(); lines.hasNext(); ) {
      List<String> texts = lines.next();
      for (int i = 0; i < texts.size(); i++) {
        out.write(
            (texts.get(i) + " ".repeat(widths.get(i) - characters(texts.get(i)))).getBytes(UTF_8));
      }
      out.write('\n');
    }
  }

  private void writeCsv(OutputStream out) throws IOException {
    out.write((String.join(",", Order.HEADER) + "\n").getBytes(UTF_8));
    for (Iterator<Order> orders = source.get().iterator(); orders.hasNext(); ) {
      out.write(orders.next().csvLine().getBytes(UTF_8));
    }
  }

  private void write(SheetWriter sheet) throws IOException {
    Map<String, Integer> strings = new LinkedHashMap<>();
    ToIntFunction<String> shared = text -> strings.computeIfAbsent(text, unused -> strings.size());

    Order.HEADER.forEach(name -> sheet.sharedString(shared.applyAsInt(name)));
    sheet.endRow();
    for (Iterator<Order> orders = source.get().iterator(); orders.hasNext(); ) {
      Order order = orders.next();
      sheet.number(order.id());
      sheet.date(order.serial());
      sheet.sharedString(shared.applyAsInt(order.customer()));
      sheet.sharedString(shared.applyAsInt(order.country()));
      sheet.sharedString(shared.applyAsInt(order.sku()));
      sheet.number(order.quantity());
      sheet.money(stored(order.cents() / 100.0));
      sheet.number(stored(order.ratio()));
      sheet.bool(order.paid());
      if (order.note() != null) {
        sheet.sharedString(shared.applyAsInt(order.note()));
      }
      sheet.endRow();
    }
    sheet.finish(strings.size(), strings.keySet().iterator());
  }

  /** Excel stores 17 digits, so 4.35 is 4.3499999999999996. */
  private static BigDecimal stored(double number) {
    BigDecimal digits = new BigDecimal(number).round(EXCEL_DIGITS).stripTrailingZeros();
    return digits.scale() < 0 ? digits.setScale(0) : digits;
  }
}
