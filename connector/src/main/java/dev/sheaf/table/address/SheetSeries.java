package dev.sheaf.table.address;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Workbook;
import java.util.ArrayList;
import java.util.List;

/** Sheets that are read one after another: which they are, and what the top of each one holds. */
final class SheetSeries {
  private static final String ALL = "*";

  private final Options options;
  private final List<String> names;
  private final boolean ignoresMissing;
  private final int skipped;
  private final boolean skipsInAll;
  private final boolean headerInAll;

  SheetSeries(Options options) {
    this.options = options;
    // Neither a colon nor an asterisk can be part of a sheet's name.
    names =
        options.find(ReadOptions.SHEETS).map(list -> List.of(list.split(":"))).orElse(List.of());
    ignoresMissing = options.get(ReadOptions.IGNORE_MISSING_SHEET);
    skipped = options.get(ReadOptions.SKIP_ROWS);
    skipsInAll = options.get(ReadOptions.SKIP_ROWS_IN_ALL_SHEETS);
    headerInAll = options.get(ReadOptions.HEADER_IN_ALL_SHEETS);
  }

  /** Whether the option {@code sheets} chooses the sheets. */
  boolean isListed() {
    return !names.isEmpty();
  }

  List<Sheet> listedIn(Workbook book, Place file) {
    if (names.equals(List.of(ALL))) {
      return book.worksheets();
    }
    List<Sheet> sheets = new ArrayList<>();
    for (String name : names) {
      List<Sheet> found = new SheetChoice(name, false, options).in(book, file);
      if (found.isEmpty() && !ignoresMissing) {
        throw file.failure(
            "there is no sheet \""
                + name
                + "\". Its sheets are "
                + SheetChoice.list(book.worksheets())
                + ". Correct the option sheets, or pass over it with ignoreMissingSheet=true.");
      }
      sheets.addAll(found);
    }
    return sheets;
  }

  /** One workbook's areas without their skipped rows, each knowing whether it has a header. */
  List<Area> arrange(List<Area> areas) {
    List<Area> arranged = new ArrayList<>();
    for (Area area : areas) {
      boolean isFirst = arranged.isEmpty();
      CellRange range = area.range();
      if (skipped > 0 && (isFirst || skipsInAll)) {
        int top = Math.max(0, range.firstRow()) + Math.min(skipped, CellAddress.MAX_ROWS);
        range = new CellRange(top, range.firstColumn(), range.lastRow(), range.lastColumn());
      }
      arranged.add(new Area(area.sheet(), range, area.labels(), !isFirst && !headerInAll));
    }
    return arranged;
  }

  @Override
  public String toString() {
    return String.join(":", names);
  }
}
