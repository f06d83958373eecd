package dev.sheaf.table.find;

import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Warnings;

/** Warnings about single cells that more than one step of a read can meet. */
public final class CellWarnings {
  private CellWarnings() {}

  public static void uncalculated(Warnings warnings, SheetRow row, int cell) {
    warnings.add(
        "formulas without a result",
        () ->
            row.place(cell)
                + ": the formula was never calculated, so it reads as null. Calculate it with"
                + " evaluateFormulas=true, or open and save the file in Excel.");
  }
}
