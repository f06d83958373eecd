package dev.sheaf.table;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Workbook;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options {@code sheet} and {@code dataAddress}, read together. */
public final class TableAddress {
  private final Options options;
  private final @Nullable String sheetOption;
  private final @Nullable String address;

  /** A sheet's name, if any, and the range after it. */
  private record Parts(@Nullable String sheet, CellRange range) {}

  /** Fails if the options cannot be right for any workbook. */
  public TableAddress(Options options) {
    this.options = options;
    sheetOption = options.find(ReadOptions.SHEET).orElse(null);
    address = options.find(ReadOptions.DATA_ADDRESS).orElse(null);
    String sheet = split().sheet();
    if (sheet != null) {
      var unused = choice(sheet);
    }
  }

  /** Whether one workbook may give several tables. */
  public boolean mayChooseSeveral() {
    String sheet = split().sheet();
    return sheet != null
        && (options.get(ReadOptions.SHEET_NAME_IS_REGEX) || SheetChoice.isPattern(sheet));
  }

  /** The tables to read. There are none only if that is allowed. */
  public List<Area> in(Workbook book, Place file) {
    Parts parts = splitFor(book, file);
    String word = parts.sheet();
    List<Sheet> sheets = word == null ? firstWorksheet(book) : choice(word).in(book, file);
    if (sheets.isEmpty() && !options.get(ReadOptions.IGNORE_MISSING_SHEET)) {
      throw file.failure(
          word == null
              ? "the workbook has no worksheet. Pass over such files with ignoreMissingSheet=true."
              : "no sheet matches \""
                  + word
                  + "\". Its sheets are "
                  + SheetChoice.list(book.worksheets())
                  + ". Correct the option "
                  + (sheetOption == null
                      ? "dataAddress (a range looks like B3, B3:F35, A:D or 3:10)"
                      : "sheet")
                  + ", or pass over such files with ignoreMissingSheet=true.");
    }
    for (Sheet sheet : sheets) {
      if (!sheet.isWorksheet()) {
        throw file.sheet(sheet.name())
            .failure(
                "this is a chart, dialog or macro sheet. Set the option sheet to one of "
                    + SheetChoice.list(book.worksheets())
                    + ".");
      }
    }
    return sheets.stream().map(sheet -> new Area(sheet, parts.range())).toList();
  }

  private SheetChoice choice(String word) {
    return new SheetChoice(word, options.get(ReadOptions.SHEET_NAME_IS_REGEX));
  }

  private static List<Sheet> firstWorksheet(Workbook book) {
    List<Sheet> all = book.worksheets();
    return Stream.concat(all.stream().filter(Sheet::isVisible), all.stream()).limit(1).toList();
  }

  /** Some addresses can be told from a sheet's name only by looking at the workbook. */
  private Parts splitFor(Workbook book, Place file) {
    if (address == null || sheetOption != null || SheetChoice.named(book, address).isEmpty()) {
      return split();
    }
    if (range(address).isPresent()) {
      throw file.failure(
          "dataAddress \""
              + address
              + "\" is both a cell and the name of a sheet. For the sheet use the option sheet="
              + address
              + "; for the cell put a sheet in front, as in 0!"
              + address
              + ".");
    }
    return new Parts(address, CellRange.WHOLE_SHEET);
  }

  private Parts split() {
    if (address == null) {
      return new Parts(sheetOption, CellRange.WHOLE_SHEET);
    }
    int mark = address.lastIndexOf('!');
    String cells = address.substring(mark + 1);
    Optional<CellRange> range =
        mark > 0 && cells.isBlank() ? Optional.of(CellRange.WHOLE_SHEET) : range(cells);
    if (range.isPresent() && mark <= 0) {
      return new Parts(sheetOption, range.get());
    }
    String sheet = unquote(range.isPresent() ? address.substring(0, mark) : address);
    if (range.isEmpty()
        && (address.contains(":") || (address.startsWith("'") && sheet.equals(address)))) {
      throw new IllegalArgumentException(
          "Option 'dataAddress' cannot be \""
              + address
              + "\": use B3, B3:F35, A:D or 3:10, with an optional Sheet! or 'My Sheet'! in front,"
              + " or a sheet's name alone.");
    }
    if (sheetOption != null && !Names.key(sheetOption).equals(Names.key(sheet))) {
      throw new IllegalArgumentException(
          "The option sheet is \""
              + sheetOption
              + "\", but dataAddress names the sheet \""
              + sheet
              + "\". Name the sheet in only one of them.");
    }
    return new Parts(sheet, range.orElse(CellRange.WHOLE_SHEET));
  }

  private static Optional<CellRange> range(String text) {
    return CellRange.parse(text.replace(" :", ":").replace(": ", ":").strip());
  }

  private static String unquote(String name) {
    String bare = name.strip();
    return bare.length() > 2 && bare.startsWith("'") && bare.endsWith("'")
        ? bare.substring(1, bare.length() - 1).replace("''", "'")
        : name;
  }

  /** For query plans. */
  @Override
  public String toString() {
    Parts parts = split();
    boolean isWhole = address == null || parts.range().equals(CellRange.WHOLE_SHEET);
    return "Sheet: "
        + (parts.sheet() == null ? "first visible" : parts.sheet())
        + ", Range: "
        + (isWhole || address == null ? "found" : address.substring(address.lastIndexOf('!') + 1));
  }
}
