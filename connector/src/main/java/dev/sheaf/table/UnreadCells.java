package dev.sheaf.table;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.find.Cells;
import dev.sheaf.table.find.SheetTable;
import dev.sheaf.table.infer.Sample;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Warnings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Warns of the columns and cells of one sheet that the schema does not take. */
final class UnreadCells {
  private final SheetTable table;
  private final boolean isInferred;
  private final Options options;
  private final Warnings warnings;

  /** Positions that are read, or that a warning has named as unread. */
  private final BitSet accounted = new BitSet();

  UnreadCells(
      SheetTable table, int[] fields, boolean isInferred, Options options, Warnings warnings) {
    this.table = table;
    this.isInferred = isInferred;
    this.options = options;
    this.warnings = warnings;
    // Inference left out such columns on request, so a header alone is no loss.
    boolean dropsEmpty = isInferred && options.get(ReadOptions.DROP_TRAILING_EMPTY_COLUMNS);
    int width = table.width();
    for (int position = 0; position < fields.length; position++) {
      accounted.set(
          position,
          fields[position] != Binding.UNBOUND
              || (position < width
                  && (dropsEmpty ? table.hasData(position) : table.isFilled(position))));
    }
  }

  boolean isAccountedFor(int position) {
    return accounted.get(position);
  }

  /** The sheet's last column that is accounted for. */
  int lastColumn() {
    return Math.min(table.range().lastColumn(), table.firstColumn() + accounted.length() - 1);
  }

  /** Whether a cell between the first and the last column can be a stray. */
  boolean hasHoles() {
    return accounted.cardinality() < accounted.length();
  }

  void warnOfColumns(String names) {
    warnings.add(
        "sheets with unread columns",
        () ->
            table.place()
                + ": the columns "
                + names
                + " are not read, since the schema lacks them. Add them to the schema"
                + otherCure()
                + ".");
  }

  private String otherCure() {
    if (isInferred) {
      return ", or infer it again" + withWiderSample();
    }
    return table.hasGivenLabels() ? "" : ", or leave them out of dataAddress";
  }

  void warnOfStrays(SheetRow row) {
    int end = Cells.end(row, table.range().lastColumn());
    for (int cell = row.firstCellFrom(table.range().firstColumn()); cell < end; cell++) {
      int position = row.column(cell) - table.firstColumn();
      if ((position < 0 || !accounted.get(position)) && Cells.isFilled(row, cell)) {
        int stray = cell;
        warnings.add(
            "cells beyond the schema",
            () ->
                row.place(stray)
                    + ": this value lies beyond the schema's columns and is not read. To take it"
                    + " in, "
                    + cureFor(row.column(stray))
                    + ".");
      }
    }
  }

  private String cureFor(int column) {
    List<String> steps = new ArrayList<>();
    if (table.isBeyondReach(column)) {
      steps.add(
          "set dataAddress to the start cell "
              + CellAddress.of(table.firstRow(), Math.min(column, table.firstColumn())));
    }
    if (!isInferred) {
      steps.add("give a wider schema");
    } else if (!options.get(ReadOptions.INFER_SCHEMA) && ReadOptions.headerRows(options) > 0) {
      steps.add("set inferSchema=true, which looks at all rows");
    } else if (steps.isEmpty()) {
      steps.add("infer the schema again" + withWiderSample());
    }
    return String.join(" and ", steps);
  }

  private String withWiderSample() {
    return Sample.widening(options).map(steps -> " with " + steps).orElse("");
  }
}
