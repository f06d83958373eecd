package dev.sheaf.table.address;

import dev.sheaf.options.FileExtension;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.Names;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.PresetWorkbook;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Workbook;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options {@code sheet} and {@code dataAddress}, read together. */
public final class TableAddress {
  private final Options options;
  private final boolean isRegex;
  private final boolean ignoresMissing;
  private final @Nullable String sheetOption;
  private final String address;
  private final SheetSeries series;

  /** The sheet that either option names. */
  private final @Nullable String sheet;

  /** What follows the sheet: nothing, a range, or a word that only the workbook can explain. */
  private final String rest;

  /** Fails if the options cannot be right for any workbook. */
  public TableAddress(Options options) {
    this.options = options;
    isRegex = options.get(ReadOptions.SHEET_NAME_IS_REGEX);
    ignoresMissing = options.get(ReadOptions.IGNORE_MISSING_SHEET);
    sheetOption = options.find(ReadOptions.SHEET).orElse(null);
    address = options.find(ReadOptions.DATA_ADDRESS).orElse("");
    boolean isQuotedSheet = !unquote(address).equals(address);
    int mark = isQuotedSheet ? address.length() : address.lastIndexOf('!');
    rest = isQuotedSheet ? "" : address.substring(mark + 1).strip();
    String inAddress = mark > 0 ? unquote(address.substring(0, mark)) : null;
    if (rest.contains(":") && range().isEmpty() && !isRegex) {
      throw new IllegalArgumentException(
          "Option 'dataAddress' cannot be \""
              + address
              + "\": use B3, B3:F35, A:D or 3:10, with an optional Sheet! or 'My Sheet'! in front,"
              + " or the name of a sheet, a table or a range.");
    }
    if (sheetOption != null
        && inAddress != null
        && !Names.key(sheetOption).equals(Names.key(inAddress))) {
      throw new IllegalArgumentException(
          "The option sheet is \""
              + sheetOption
              + "\", but dataAddress names the sheet \""
              + inAddress
              + "\". Name the sheet in only one of them.");
    }
    sheet = inAddress == null ? sheetOption : inAddress;
    series = new SheetSeries(options);
    if (series.isListed() && (sheet != null || range().isEmpty())) {
      throw new IllegalArgumentException(
          "The option sheets chooses the sheets, so leave out sheet, and give dataAddress only a"
              + " cell or a range.");
    }
    if (sheet != null) {
      var unused = new SheetChoice(sheet, isRegex, options);
    }
  }

  private Optional<CellRange> range() {
    return rest.isEmpty()
        ? Optional.of(CellRange.WHOLE_SHEET)
        : CellRange.parse(rest.replace(" :", ":").replace(": ", ":"));
  }

  private static String unquote(String name) {
    String bare = name.strip();
    return bare.length() > 2 && bare.startsWith("'") && bare.endsWith("'")
        ? bare.substring(1, bare.length() - 1).replace("''", "'")
        : name;
  }

  /** An address taken at its word, as a write takes it. */
  public record Literal(@Nullable String sheet, CellRange range, @Nullable String table) {}

  public Literal literally() {
    Optional<CellRange> range = range();
    if (range.isPresent()) {
      return new Literal(sheet, range.get(), null);
    }
    if (rest.toLowerCase(Locale.ROOT).endsWith("[#all]")) {
      return new Literal(sheet, CellRange.WHOLE_SHEET, rest.substring(0, rest.lastIndexOf('[')));
    }
    if (sheet != null && !Names.key(sheet).equals(Names.key(rest))) {
      throw new IllegalArgumentException(
          "Option 'dataAddress' cannot be \""
              + address
              + "\" in a write: give a start cell such as B3, or a range.");
    }
    return new Literal(rest, CellRange.WHOLE_SHEET, null);
  }

  /** Whether the first visible sheet is read for want of a choice. */
  public boolean choosesNoSheet() {
    return sheet == null && range().isPresent() && !series.isListed();
  }

  /** Whether one workbook may give several tables. */
  public boolean mayChooseSeveral() {
    return series.isListed()
        || (!choosesNoSheet() && (isRegex || SheetChoice.isPattern(sheet == null ? rest : sheet)));
  }

  /** The tables to read. There are none only if that is allowed. */
  public List<Area> in(Workbook book, Place file) {
    if (book instanceof PresetWorkbook preset) {
      return preset.areas();
    }
    List<Area> areas =
        series.arrange(
            series.isListed()
                ? areas(series.listedIn(book, file), range().orElseThrow())
                : find(book, file));
    if (areas.isEmpty() && !ignoresMissing) {
      throw file.failure(
          nothingFound(book, file) + " pass over such files with ignoreMissingSheet=true.");
    }
    for (Area area : areas) {
      if (!area.sheet().isWorksheet()) {
        throw file.sheet(area.sheet().name())
            .failure(
                "this is a chart, dialog or macro sheet. Set the option sheet to one of "
                    + SheetChoice.list(book.worksheets())
                    + ".");
      }
    }
    return areas;
  }

  /** The Excel table whose name led to one of the areas that {@link #in} gave, if any. */
  public Optional<NamedTable> tableOf(Area area, Workbook book, Place file) {
    return area.range().lastRow() == CellRange.OPEN_END
        ? Optional.empty()
        : new NamedAreas(book, file).table(rest, area.sheet());
  }

  private List<Area> find(Workbook book, Place file) {
    Optional<CellRange> range = range();
    if (sheetOption == null && !address.isEmpty() && !SheetChoice.named(book, address).isEmpty()) {
      if (sheet == null && range.isPresent()) {
        throw file.failure(
            "dataAddress \""
                + address
                + "\" is both a cell and the name of a sheet. For the sheet use the option sheet="
                + address
                + "; for the cell put a sheet in front, as in 0!"
                + address
                + ".");
      }
      return areas(new SheetChoice(address, false, options).in(book, file), CellRange.WHOLE_SHEET);
    }
    List<Sheet> sheets =
        sheet == null
            ? firstWorksheet(book)
            : new SheetChoice(sheet, isRegex, options).in(book, file);
    // In an xls, words such as Tax2020 lie beyond the grid and can be defined names.
    if (range.isPresent() && range.get().firstColumn() < FileExtension.XLS.columns()) {
      return areas(sheets, range.get());
    }
    NamedAreas names = new NamedAreas(book, file);
    List<Area> named =
        sheet == null
            ? names.find(rest, null).stream().toList()
            : sheets.stream().flatMap(from -> names.find(rest, from).stream()).toList();
    if (!named.isEmpty()) {
      return named;
    } else if (range.isPresent()) {
      return areas(sheets, range.get());
    } else if (sheet == null) {
      return areas(new SheetChoice(rest, isRegex, options).in(book, file), CellRange.WHOLE_SHEET);
    }
    return Names.key(sheet).equals(Names.key(rest))
        ? areas(sheets, CellRange.WHOLE_SHEET)
        : List.of();
  }

  private static List<Area> areas(List<Sheet> sheets, CellRange range) {
    return sheets.stream().map(one -> new Area(one, range)).toList();
  }

  private List<Sheet> firstWorksheet(Workbook book) {
    List<Sheet> all = book.worksheets();
    boolean anyWillDo = options.get(ReadOptions.INCLUDE_HIDDEN_SHEETS);
    return Stream.concat(all.stream().filter(one -> anyWillDo || one.isVisible()), all.stream())
        .limit(1)
        .toList();
  }

  private String nothingFound(Workbook book, Place file) {
    if (book.worksheets().isEmpty()) {
      return "the workbook has no worksheet. To read the others,";
    }
    String sheets = " Its sheets are " + SheetChoice.list(book.worksheets()) + ".";
    return range().isPresent()
        ? "no sheet matches \""
            + sheet
            + "\"."
            + sheets
            + " Correct the option "
            + (sheetOption == null ? "dataAddress" : "sheet")
            + ", or"
        : "no sheet, table or name matches \""
            + address
            + "\""
            + (sheetOption == null ? "." : " in sheet \"" + sheet + "\".")
            + sheets
            + new NamedAreas(book, file).describe()
            + " Correct the option dataAddress, or";
  }

  /** For query plans. */
  @Override
  public String toString() {
    String anySheet = range().isPresent() ? "first visible" : "by address";
    return "Sheet: "
        + (series.isListed() ? series : sheet == null ? anySheet : sheet)
        + ", Range: "
        + (rest.isEmpty() ? "found" : rest);
  }
}
