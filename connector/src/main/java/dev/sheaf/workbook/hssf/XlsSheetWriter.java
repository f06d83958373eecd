package dev.sheaf.workbook.hssf;

import dev.sheaf.options.FileExtension;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.write.ColumnWidths;
import dev.sheaf.workbook.write.Placement;
import dev.sheaf.workbook.write.RowValues;
import dev.sheaf.workbook.write.SheetPlan;
import dev.sheaf.workbook.write.SheetWriter;
import java.util.Optional;
import org.apache.poi.hssf.usermodel.HSSFSheet;

/** Writes one table into one sheet, be that new or old. */
final class XlsSheetWriter implements SheetWriter {
  private final SheetPlan plan;
  private final Placement placement;
  private final ReadContext context;
  private final Place place;
  private final XlsLayout layout;
  private final XlsCells cells;
  private final ColumnWidths widths;
  private int nextRow;

  /** Writes the header, if one is due. */
  XlsSheetWriter(
      HSSFSheet sheet,
      SheetPlan plan,
      Placement placement,
      XlsStyles styles,
      DateSystem dates,
      ReadContext context) {
    this.plan = plan;
    this.placement = placement;
    this.context = context;
    place = context.place().sheet(sheet.getSheetName());
    if (placement.lastColumn() >= FileExtension.XLS.columns()) {
      throw place.failure(
          "the table would end past column IV, the last of an xls. Start further left, or use"
              + " xlsx.");
    }
    layout = new XlsLayout(sheet);
    cells = new XlsCells(sheet, plan, placement, styles, dates, context);
    widths = new ColumnWidths(plan.columns().size(), dates, context);
    nextRow = placement.firstRow();
    if (placement.writesHeader()) {
      boolean isStyled = context.options().get(WriteOptions.STYLE_HEADER);
      placement.checkRoom(placement.headerRow(), place);
      cells.writeHeader(isStyled);
      for (int position = 0; position < plan.columns().size(); position++) {
        widths.addHeader(position, plan.columns().get(position).name(), isStyled, isStyled);
      }
    }
  }

  @Override
  public boolean isFull() {
    return nextRow > Math.min(plan.range().lastRow(), FileExtension.XLS.rows() - 1);
  }

  @Override
  public void write(RowValues row) {
    if (isFull()) {
      throw place.failure(
          "there is no room below row "
              + nextRow
              + ". Write fewer rows, give a larger range, or use xlsx.");
    }
    placement.checkRoom(nextRow, place);
    checkTable();
    cells.write(nextRow++, row);
    widths.add(row);
  }

  /** POI copies the records of an Excel table without understanding them, so one cannot grow. */
  private void checkTable() {
    NamedTable table = placement.table();
    if (table == null || nextRow != table.area().range().lastRow() - table.totalsRows() + 1) {
      return;
    }
    if (table.totalsRows() > 0) {
      throw place
          .cell(nextRow, placement.firstColumn())
          .failure(
              "the rows would overwrite the totals of the table "
                  + table.name()
                  + ", which cannot grow in an xls. Turn its totals row off, or use xlsx.");
    }
    context
        .warnings()
        .add(
            "tables that did not grow",
            () ->
                place
                    + ": rows were written below the table "
                    + table.name()
                    + ", which cannot grow in an xls. Resize it in Excel, or use xlsx.");
  }

  /** Returns the table's cells, if the sheet holds nothing else. */
  Optional<CellRange> finish() {
    for (int position = 0; position < plan.columns().size(); position++) {
      int column = placement.columns().get(position);
      String format = cells.numberFormat(position);
      layout.widen(
          column,
          placement.keepsChosenWidths() && layout.hasChosenWidth(column)
              ? widths.numberWidth(position, format)
              : widths.width(position, format));
    }
    int lastRow = nextRow - 1;
    CellRange table = placement.rows(placement.topRow(), lastRow);
    if (lastRow >= placement.firstRow()) {
      layout
          .filter()
          .filter(filter -> placement.outgrows(filter, lastRow))
          .ifPresent(filter -> layout.moveFilter(filter.downTo(lastRow)));
      layout
          .mergeWithin(placement.rows(placement.firstRow(), lastRow))
          .ifPresent(merge -> Placement.warnOfMerge(merge, place, context.warnings()));
    }
    if (placement.freezesAndFilters(context.options())) {
      layout.freezeThrough(placement.headerRow());
      if (layout.filter().isEmpty() && placement.table() == null) {
        addFilter(table);
      }
    }
    return placement.ownFrom() != Placement.SHARED && lastRow >= placement.ownFrom()
        ? Optional.of(placement.rows(placement.ownFrom(), lastRow))
        : Optional.empty();
  }

  private void addFilter(CellRange table) {
    if (layout.canTakeFilter(table)) {
      layout.addFilter(table);
    } else {
      context
          .warnings()
          .add(
              "headers without a filter",
              () ->
                  place
                      + ": the header has no filter. In an xls none can be added beside charts,"
                      + " pictures or comments, in the last column or row, or where the workbook"
                      + " refers only to other files. Add it in Excel, or use xlsx.");
    }
  }
}
