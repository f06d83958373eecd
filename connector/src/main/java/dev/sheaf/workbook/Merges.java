package dev.sheaf.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The merged ranges of formats that state them with the cells. */
public final class Merges {
  private Merges() {}

  /** Runs a cursor to its end, and returns the ranges that it reported on the way. */
  public static List<CellRange> collect(
      Function<Consumer<CellRange>, SheetCursor> opener, Sheet sheet, ReadContext context) {
    List<CellRange> ranges = new ArrayList<>();
    Budget budget = new Budget(context.limits().textBytes(), context.place().sheet(sheet.name()));
    try (SheetCursor cursor =
        opener.apply(
            range -> {
              budget.spend(Long.BYTES);
              ranges.add(range);
            })) {
      while (cursor.next() != null) {
        // Only the ranges are wanted.
      }
    }
    return ranges;
  }
}
