package dev.sheaf.workbook.write;

import dev.sheaf.options.FileExtension;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import java.util.Optional;

/**
 * Writes one table into one sheet, be that new or old. It decides where rows go and how the table
 * looks, which is the same in every format.
 */
public final class SheetWriter {
  /** More frozen rows than this could fill the window, and leave nothing to scroll. */
  private static final int MOST_FROZEN_ROWS = 15;

  private final SheetPlan plan;
  private final Placement placement;
  private final SheetCells cells;
  private final ReadContext context;
  private final Place place;
  private final ColumnWidths widths;
  private final boolean isStyled;
  private final int totalsRows;
  private final int lastPossibleRow;
  private int nextRow;

  /** Writes the header, if one is due. */
  public SheetWriter(
      SheetPlan plan,
      Placement placement,
      SheetCells cells,
      FileExtension grid,
      DateSystem dates,
      ReadContext context) {
    this.plan = plan;
    this.placement = placement;
    this.cells = cells;
    this.context = context;
    place = context.place().sheet(plan.name());
    if (placement.lastColumn() >= grid.columns()) {
      throw place.failure(
          "the table would end past the "
              + grid.columns()
              + " columns of an "
              + grid
              + ". Start further left.");
    }
    widths = new ColumnWidths(plan.columns().size(), dates, context);
    isStyled = context.options().get(WriteOptions.STYLE_HEADER);
    totalsRows = placement.table() == null ? 0 : placement.table().totalsRows();
    lastPossibleRow = Math.min(plan.range().lastRow(), grid.rows() - 1 - totalsRows);
    nextRow = placement.firstRow();
    if (placement.writesHeader()) {
      writeHeader();
    }
  }

  private void writeHeader() {
    checkIsClear(placement.headerRow());
    RowValues names = new RowValues(plan.columns().size());
    for (int position = 0; position < names.size(); position++) {
      String name = plan.columns().get(position).name();
      names.setText(position, name);
      widths.addHeader(position, name, isStyled || plan.tableName() != null, isStyled);
    }
    cells.writeHeader(names, isStyled);
  }

  /** Whether the plan's range, or the format's grid, has no room for another row. */
  public boolean isFull() {
    return nextRow > lastPossibleRow;
  }

  /** Writes the next row. It stays the caller's, who may refill it. */
  public void write(RowValues row) {
    if (isFull()) {
      throw place.failure(
          "there is no room below row " + nextRow + ". Write fewer rows, or give a larger range.");
    }
    checkIsClear(nextRow);
    cells.write(nextRow++, row);
    widths.add(row);
  }

  private void checkIsClear(int row) {
    if (row + totalsRows >= placement.barrier()) {
      throw place
          .cell(placement.barrier(), placement.firstColumn())
          .failure(
              "the rows would run into a table or other cells that begin in this row. Move those,"
                  + " or write to another place.");
    }
  }

  /** The table as far as it is written, with its header and the rows that it had. */
  public CellRange area() {
    return placement.rows(placement.topRow(), nextRow - 1);
  }

  public boolean hasNewRows() {
    return nextRow > placement.firstRow();
  }

  /** The cells that Sheaf wrote, if the sheet holds nothing else. */
  public Optional<CellRange> writtenRange() {
    return placement.isOwn() && nextRow > placement.ownFrom()
        ? Optional.of(placement.rows(placement.ownFrom(), nextRow - 1))
        : Optional.empty();
  }

  /** Fits the sheet's widths, panes and filter to the rows, once they are all written. */
  public void fit(SheetLayout layout) {
    for (int position = 0; position < plan.columns().size(); position++) {
      int column = placement.columns().get(position);
      String format = cells.numberFormat(position);
      // A width that the sheet's author chose gives way only where it would hide a number.
      boolean isChosen =
          (!placement.isOwn() || placement.writesHeader()) && layout.hasChosenWidth(column);
      layout.widen(
          column, isChosen ? widths.numberWidth(position, format) : widths.width(position, format));
    }
    if (hasNewRows()) {
      layout
          .filter()
          .filter(this::isOutgrown)
          .map(filter -> filter.downTo(nextRow - 1))
          .filter(this::isClearOfTables)
          .ifPresent(layout::moveFilter);
      layout
          .mergeWithin(placement.rows(placement.firstRow(), nextRow - 1))
          .ifPresent(this::warnOfMerge);
    }
    // On a sheet that holds other things, panes and filters are its author's matter unless asked
    // for.
    if (placement.writesHeader()
        && isStyled
        && (placement.isOwn() || context.options().has(WriteOptions.STYLE_HEADER))) {
      if (placement.headerRow() < MOST_FROZEN_ROWS) {
        layout.freezeThrough(placement.headerRow());
      }
      if (plan.tableName() == null && layout.filter().isEmpty() && isClearOfTables(area())) {
        layout.addFilter(area());
      }
    }
  }

  /** Whether a filter is the table's own, and ends above the last of the new rows. */
  private boolean isOutgrown(CellRange filter) {
    return filter.overlaps(placement.rows(placement.topRow() - 1, placement.topRow()))
        && filter.firstRow() < placement.firstRow()
        && filter.lastRow() < nextRow - 1;
  }

  /** Excel repairs a sheet whose filter overlaps a table. */
  private boolean isClearOfTables(CellRange filter) {
    return placement.tables().stream().noneMatch(table -> table.area().range().overlaps(filter));
  }

  private void warnOfMerge(CellRange merge) {
    context
        .warnings()
        .add(
            "sheets with values in merged cells",
            () ->
                place
                    + ": rows were written into the merged cells "
                    + merge.reference()
                    + ", of which Excel shows only the first. Unmerge them to see every value.");
  }
}
