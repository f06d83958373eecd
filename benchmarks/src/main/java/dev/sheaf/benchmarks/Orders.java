package dev.sheaf.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One set of orders: its true sums, and files of it, each made when first asked for. */
final class Orders {
  static final String SHEET = "Orders";

  private final List<Order> orders;
  private final Sums sums;
  private final @Nullable Path givenWorkbook;

  private Orders(List<Order> orders, @Nullable Path givenWorkbook) {
    this.orders = orders;
    this.sums = Sums.of(Order.TERMS, orders.stream());
    this.givenWorkbook = givenWorkbook;
  }

  static Orders generated(int rows) {
    return new Orders(Order.generate(rows), null);
  }

  /** The orders of a workbook that was made elsewhere in the same layout. */
  static Orders readFrom(Path workbook) {
    return new Orders(OrdersParser.parse(workbook), workbook);
  }

  /** The leading orders, in files that are all generated. */
  Orders first(int count) {
    return new Orders(orders.subList(0, Math.min(rows(), count)), null);
  }

  int rows() {
    return orders.size();
  }

  Sums sums() {
    return sums;
  }

  /** The sums of the text that Excel displays. */
  Sums displayedSums() {
    return sums.and(Sums.of(Order.DISPLAYED_TERMS, orders.stream()));
  }

  Path xlsx() {
    return givenWorkbook != null ? givenWorkbook : xlsx(XlsxWriter.Spelling.EXCEL);
  }

  Path xlsx(XlsxWriter.Spelling spelling) {
    return file(
        spelling.name().toLowerCase(Locale.ROOT) + ".xlsx",
        out -> writeXlsx(out, List.of(orders), Layout.PLAIN, spelling));
  }

  Path xlsx(Layout layout) {
    return file(
        layout.across() + "-across.xlsx",
        out -> writeXlsx(out, List.of(orders), layout, XlsxWriter.Spelling.EXCEL));
  }

  Path inSheets(int count) {
    return file(
        count + "-sheets.xlsx",
        out -> writeXlsx(out, split(count), Layout.PLAIN, XlsxWriter.Spelling.EXCEL));
  }

  /** A folder of workbooks. */
  Path inFiles(int count) {
    return path(
        count + "-files",
        folder -> {
          Files.createDirectory(folder);
          int number = 0;
          for (List<Order> part : split(count)) {
            Cache.write(
                folder.resolve(number++ + ".xlsx"),
                out -> writeXlsx(out, List.of(part), Layout.PLAIN, XlsxWriter.Spelling.EXCEL));
          }
        });
  }

  Path xlsb() {
    return file("binary.xlsb", out -> writeTo(new XlsbWriter(out, SHEET, Order.HEADER.size())));
  }

  /** No value holds a comma or a quote. */
  Path csv() {
    return textFile("commas.csv", () -> texts -> String.join(",", texts));
  }

  Path fixedWidth() {
    return textFile(
        "fixed.txt",
        () -> {
          List<Integer> widths = widths();
          return texts ->
              IntStream.range(0, texts.size())
                  .mapToObj(
                      i -> texts.get(i) + " ".repeat(widths.get(i) - characters(texts.get(i))))
                  .collect(Collectors.joining());
        });
  }

  /** For each column, its longest text and a space. */
  List<Integer> widths() {
    int[] widths = new int[Order.HEADER.size()];
    lines()
        .forEach(
            texts -> Arrays.setAll(widths, i -> Math.max(widths[i], characters(texts.get(i)) + 1)));
    return Arrays.stream(widths).boxed().toList();
  }

  /** Writes one sheet and finishes the workbook. */
  void writeTo(SheetWriter sheet) throws IOException {
    Layout.PLAIN.write(orders, sheet);
    sheet.finish();
  }

  Path file(String name, Cache.Content content) {
    return Cache.file(rows() + "-" + name, sums, content);
  }

  Path path(String name, Cache.Maker maker) {
    return Cache.path(rows() + "-" + name, sums, maker);
  }

  private List<List<Order>> split(int count) {
    IntFunction<Integer> start = part -> (int) ((long) rows() * part / count);
    return IntStream.range(0, count)
        .mapToObj(part -> orders.subList(start.apply(part), start.apply(part + 1)))
        .toList();
  }

  private static void writeXlsx(
      OutputStream out, List<List<Order>> sheets, Layout layout, XlsxWriter.Spelling spelling)
      throws IOException {
    XlsxWriter book = new XlsxWriter(out, SHEET, sheets.size(), spelling);
    for (List<Order> sheet : sheets) {
      book.startSheet(1 + sheet.size() / layout.across(), layout.header().size());
      layout.write(sheet, book);
    }
    book.finish();
  }

  private Path textFile(String name, Supplier<Function<List<String>, String>> spelling) {
    return file(
        name,
        out -> {
          for (Iterator<String> lines = lines().map(spelling.get()).iterator(); lines.hasNext(); ) {
            out.write((lines.next() + "\n").getBytes(UTF_8));
          }
        });
  }

  private Stream<List<String>> lines() {
    return IntStream.rangeClosed(0, rows())
        .mapToObj(i -> i == 0 ? Order.HEADER : orders.get(i - 1).texts());
  }

  private static int characters(String text) {
    return text.codePointCount(0, text.length());
  }
}
