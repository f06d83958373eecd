package dev.sheaf.workbook.xlsx.write;

import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.write.ColumnWidths;
import dev.sheaf.workbook.write.Placement;
import dev.sheaf.workbook.write.RowValues;
import dev.sheaf.workbook.write.SheetPlan;
import dev.sheaf.workbook.write.SheetWriter;
import dev.sheaf.workbook.xlsx.WrittenMark;
import dev.sheaf.workbook.zip.DeflatedContent;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes one table into one sheet, be that new or old. */
final class SheetEditor implements SheetWriter, AutoCloseable {
  private final BookEditor book;
  private final Sheet sheet;
  private final String part;
  private final SheetPlan plan;
  private final Placement placement;
  private final OldSheet old;
  private final Place place;
  private final @Nullable TablePart table;
  private final @Nullable String newTable;
  private final DeflatedContent content;
  private final SheetData data;
  private final SheetLayout layout;
  private final ColumnWidths widths;
  private final boolean isStyled;
  private final int lastPossibleRow;
  private int nextRow;

  /** Takes over the old sheet. */
  SheetEditor(
      BookEditor book,
      Sheet sheet,
      String part,
      SheetPlan plan,
      Placement placement,
      OldSheet old) {
    this.book = book;
    this.sheet = sheet;
    this.part = part;
    this.plan = plan;
    this.placement = placement;
    this.old = old;
    ReadContext context = book.context();
    place = context.place().sheet(sheet.name());
    NamedTable named = placement.table();
    table = named == null ? null : book.tables().find(named.name()).orElse(null);
    newTable =
        named != null && named.name().equalsIgnoreCase(plan.tableName()) ? null : plan.tableName();
    isStyled = context.options().get(WriteOptions.STYLE_HEADER);
    lastPossibleRow =
        Math.min(
            plan.range().lastRow(),
            CellAddress.MAX_ROWS - 1 - (named == null ? 0 : named.totalsRows()));
    nextRow = placement.firstRow();
    widths = new ColumnWidths(plan.columns().size(), book.dates(), context);
    layout = new SheetLayout(old.root());
    content = book.parts().newContent();
    data = new SheetData(old, plan, placement, table, book, content);
  }

  void start() {
    if (newTable != null) {
      book.tables().reserve(newTable, placement.header(), book.definedNames(), place);
    }
    if (placement.writesHeader()) {
      placement.checkRoom(placement.headerRow(), place);
      data.writeHeader(isStyled);
      for (int position = 0; position < plan.columns().size(); position++) {
        widths.addHeader(
            position, plan.columns().get(position).name(), isStyled || newTable != null, isStyled);
      }
    }
  }

  @Override
  public boolean isFull() {
    return nextRow > lastPossibleRow;
  }

  @Override
  public void write(RowValues row) {
    if (isFull()) {
      throw place.failure(
          "there is no room below row " + nextRow + ". Write fewer rows, or give a larger range.");
    }
    placement.checkRoom(nextRow, place);
    data.write(nextRow++, row);
    widths.add(row);
  }

  void finish() {
    CellRange extent = data.finish();
    int lastRow = nextRow - 1;
    CellRange cells = placement.rows(placement.topRow(), lastRow);
    boolean isOwn = placement.ownFrom() != Placement.SHARED;
    for (int position = 0; position < plan.columns().size(); position++) {
      int column = placement.columns().get(position);
      boolean isChosen = layout.hasChosenWidth(column) && placement.keepsChosenWidths();
      String format = data.numberFormat(position);
      layout.widen(
          column, isChosen ? widths.numberWidth(position, format) : widths.width(position, format));
    }
    if (lastRow >= placement.firstRow()) {
      followRows(lastRow);
    }
    if (newTable != null) {
      addTable(newTable, cells);
    }
    if (placement.freezesAndFilters(book.context().options())) {
      layout.freezeThrough(placement.headerRow());
      if (newTable == null
          && layout.filter().isEmpty()
          && book.tables().overlapping(sheet.name(), cells).isEmpty()) {
        layout.setFilter(cells);
      }
    }
    book.nameFilter(sheet, layout.filter());
    layout.enclose(content, extent);
    book.parts()
        .write(
            part,
            content,
            isOwn && lastRow >= cells.firstRow()
                ? WrittenMark.of(placement.rows(placement.ownFrom(), lastRow), content.checksum())
                : "");
  }

  /** Extends to the new rows what covered the old ones. */
  private void followRows(int lastRow) {
    layout
        .filter()
        .filter(filter -> placement.outgrows(filter, lastRow))
        .ifPresent(filter -> layout.setFilter(filter.downTo(lastRow)));
    int oldLastRow = table == null ? placement.firstRow() - 1 : table.lastDataRow();
    if (oldLastRow > placement.topRow() && oldLastRow < lastRow) {
      layout.extendRules(placement.rows(placement.topRow() + 1, oldLastRow), lastRow);
    }
    Warnings warnings = book.context().warnings();
    if (table != null) {
      table.growTo(lastRow, book.parts());
      if (oldLastRow < lastRow && table.isTotalsRow(oldLastRow + 1)) {
        warnings.add(
            "totals rows moved",
            () ->
                place
                    + ": a table's totals moved from row "
                    + (oldLastRow + 2)
                    + " to row "
                    + (lastRow + 2)
                    + ". Formulas elsewhere follow if they name the table, but not if they name its"
                    + " cells.");
      }
    }
    layout
        .mergeWithin(placement.rows(placement.firstRow(), lastRow))
        .ifPresent(merge -> Placement.warnOfMerge(merge, place, warnings));
  }

  private void addTable(String name, CellRange cells) {
    // Excel wants a row below the header, be it empty.
    CellRange area =
        cells.downTo(
            Math.max(
                cells.lastRow(),
                cells.firstRow() + (placement.headerRow() == Placement.NO_HEADER ? 0 : 1)));
    Optional<String> obstacle =
        book.tables()
            .overlapping(sheet.name(), area)
            .map(other -> "the table " + other.name())
            .or(
                () ->
                    layout.mergeWithin(area).map(merge -> "the merged cells " + merge.reference()));
    if (obstacle.isPresent()) {
      throw place.failure(
          "the table "
              + name
              + " would overlap "
              + obstacle.get()
              + ". Leave out tableName, or write to another place.");
    }
    if (layout.filter().filter(area::overlaps).isPresent()) {
      layout.removeFilter();
    }
    layout.addTable(book.tables().add(name, placement, area, part, book.dialect()));
  }

  @Override
  public void close() {
    try (old) {
      content.close();
    }
  }
}
