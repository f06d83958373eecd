package dev.sheaf.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The orders in another form that users have. To add one, list it in {@link #ALL}.
 *
 * @param name what {@code --cases} calls it
 */
record Shape(String name, Maker maker) {
  /**
   * Generates the files, and gives the row's title and query; or nothing if the shape cannot be had
   * here.
   */
  interface Maker {
    Optional<Made> make(Orders orders, Read read);
  }

  record Made(String title, Query query) {}

  private static final Layout WIDE = new Layout(20);
  private static final int SHEETS = 20;
  private static final int MOST_FILES = 2000;
  private static final int ROWS_PER_FILE = 150;
  private static final String PASSWORD = "benchmark";

  static final List<Shape> ALL =
      List.of(
          new Shape("wide", Shape::wide),
          of(
              "inline",
              "Inline strings",
              orders -> Source.excel(orders.xlsx(XlsxWriter.Spelling.INLINE))),
          new Shape("libreoffice", Shape::libreOffice),
          of(
              "poi",
              "Written by POI's SXSSF, inline strings",
              orders -> Source.excel(OtherProducers.sxssf(orders))),
          of(
              "prefixed",
              "Prefixed XML",
              orders -> Source.excel(orders.xlsx(XlsxWriter.Spelling.PREFIXED))),
          of(
              "encrypted",
              "Encrypted by POI, agile",
              orders ->
                  Source.excel(OtherProducers.encrypted(orders, PASSWORD))
                      .with(Map.of("workbookPassword", PASSWORD))
                      .against(orders.xlsx())),
          new Shape("display", (orders, read) -> displayText(orders)),
          of(
              "sheets",
              SHEETS + " sheets",
              orders -> Source.excel(orders.inSheets(SHEETS)).with(Map.of("sheets", "*"))),
          new Shape("files", (orders, read) -> files(orders, read, 1)),
          new Shape("files", (orders, read) -> files(orders, read, 10)));

  private static Shape of(String name, String title, Function<Orders, Source> source) {
    return new Shape(
        name, (orders, read) -> made(title, Query.of(read, source.apply(orders), orders)));
  }

  private static Optional<Made> wide(Orders all, Read read) {
    Orders orders = all.first(all.rows() - all.rows() % WIDE.across());
    return made(
        WIDE.header().size() + " columns",
        Query.of(read, Source.excel(orders.xlsx(WIDE)).with(WIDE), orders));
  }

  private static Optional<Made> libreOffice(Orders orders, Read read) {
    return OtherProducers.libreOffice(orders)
        .flatMap(
            file -> made("Written by LibreOffice", Query.of(read, Source.excel(file), orders)));
  }

  /** Display text makes a difference only where numbers are read as strings. */
  private static Optional<Made> displayText(Orders orders) {
    Source source = Source.excel(orders.xlsx()).with(Map.of("cellText", "display"));
    return made(
        "Display text", Query.of(Read.STRINGS, source, orders).expecting(orders.displayedSums()));
  }

  /**
   * A folder, or a fraction of it: if time grows in step with the files, both take as many floors.
   */
  private static Optional<Made> files(Orders all, Read read, int fraction) {
    int inWholeFolder = Math.max(10, Math.min(MOST_FILES, all.rows() / ROWS_PER_FILE));
    int files = inWholeFolder / fraction;
    int rowsEach = all.rows() / inWholeFolder;
    Orders orders = all.first(files * rowsEach);
    return made(
        "Small files: " + Markdown.count(files) + " of " + rowsEach + " rows",
        Query.of(read, Source.excel(orders.inFiles(files)), orders));
  }

  private static Optional<Made> made(String title, Query query) {
    return Optional.of(new Made(title, query));
  }
}
