package dev.sheaf.benchmarks;

import dev.sheaf.benchmarks.Sums.Term;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row of the benchmark workbook. */
record Order(
    int id,
    LocalDate day,
    String customer,
    String country,
    String sku,
    int quantity,
    int cents,
    double ratio,
    boolean paid,
    @Nullable String note) {
  static final List<String> HEADER =
      List.of(
          "id", "day", "customer", "country", "sku", "quantity", "price", "ratio", "paid", "note");

  static final List<String> TYPES =
      List.of(
          "long", "date", "string", "string", "string", "int", "double", "double", "boolean",
          "string");

  /** Every column counts, and the SQL works whether it was read with its type or as text. */
  static final List<Term<Order>> TERMS =
      List.of(
          new Term<>("1", order -> 1),
          new Term<>("id", Order::id),
          new Term<>("unix_date(date(day))", order -> order.day.toEpochDay()),
          new Term<>("crc32(customer)", order -> Sums.crc32(order.customer)),
          new Term<>("crc32(country)", order -> Sums.crc32(order.country)),
          new Term<>("crc32(sku)", order -> Sums.crc32(order.sku)),
          new Term<>("bigint(quantity) * bigint(id)", order -> (long) order.quantity * order.id),
          new Term<>("round(double(price) * 100)", Order::cents),
          new Term<>("floor(double(ratio) * 1000)", order -> (long) (order.ratio * 1000)),
          new Term<>("boolean(paid)", order -> order.paid ? 1 : 0),
          new Term<>("crc32(note)", order -> order.note == null ? 0 : Sums.crc32(order.note)));

  /** The columns whose display text is not their value. */
  static final List<Term<Order>> DISPLAYED_TERMS =
      List.of(
          new Term<>(
              "crc32(price)", order -> Sums.crc32(BigDecimal.valueOf(order.cents, 2).toString())),
          new Term<>("if(double(ratio) < 0.1, 0, crc32(ratio))", Order::hashOfDisplayedRatio));

  private static final MathContext EXCEL_DIGITS = new MathContext(17);
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final List<String> COUNTRIES =
      List.of(
          "Brazil",
          "Canada",
          "Côte_d'Ivoire",
          "Deutschland",
          "España",
          "France",
          "India",
          "Kenya",
          "Việt_Nam",
          "日本");
  private static final List<String> WORDS =
      List.of(
          "late gift fragile R&D call first leave at door invoice sent twice urgent <b> return"
              .split(" "));

  /** The same orders on every call. */
  static List<Order> generate(int rows) {
    Random random = new Random(1);
    return IntStream.rangeClosed(1, rows)
        .mapToObj(id -> next(id, Math.max(1, rows / 5), random))
        .toList();
  }

  static LocalDate dayOf(int serial) {
    return SERIAL_ZERO.plusDays(serial);
  }

  void writeTo(SheetWriter sheet) {
    sheet.number(id);
    sheet.date(day.toEpochDay() - SERIAL_ZERO.toEpochDay());
    sheet.text(customer);
    sheet.text(country);
    sheet.text(sku);
    sheet.number(quantity);
    sheet.money(stored(cents / 100.0));
    sheet.number(stored(ratio));
    sheet.bool(paid);
    if (note == null) {
      sheet.skip();
    } else {
      sheet.text(note);
    }
  }

  List<String> texts() {
    return Stream.of(
            id,
            day,
            customer,
            country,
            sku,
            quantity,
            BigDecimal.valueOf(cents, 2),
            ratio,
            paid,
            note == null ? "" : note)
        .map(String::valueOf)
        .toList();
  }

  private static Order next(int id, int skus, Random random) {
    return new Order(
        id,
        dayOf(random.nextInt(43_831, 46_001)),
        "Customer " + Integer.toString(100_000 + random.nextInt(50_000)).substring(1),
        pick(COUNTRIES, random),
        "SKU-" + Integer.toHexString(random.nextInt(skus)).toUpperCase(Locale.ROOT),
        random.nextInt(1, 501),
        random.nextInt(1, 1_000_000),
        random.nextDouble(),
        random.nextDouble() < 0.8,
        random.nextDouble() < 0.7
            ? String.join(" ", pick(WORDS, random), pick(WORDS, random), pick(WORDS, random))
            : null);
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Excel stores 17 digits, so 4.35 is 4.3499999999999996. */
  private static BigDecimal stored(double number) {
    BigDecimal digits = new BigDecimal(number).round(EXCEL_DIGITS).stripTrailingZeros();
    return digits.scale() < 0 ? digits.setScale(0) : digits;
  }

  /** General shows ten places of Excel's 15 digits. Smaller fractions follow other rules. */
  private long hashOfDisplayedRatio() {
    BigDecimal shown =
        new BigDecimal(ratio).round(new MathContext(15)).setScale(10, RoundingMode.HALF_UP);
    return shown.doubleValue() < 0.1 ? 0 : Sums.crc32(shown.stripTrailingZeros().toPlainString());
  }
}
