package dev.sheaf.workbook.xlsx.write;

import dev.sheaf.options.FileExtension;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.write.Placement;
import dev.sheaf.workbook.write.SheetPlan;
import dev.sheaf.workbook.write.SheetWriter;
import dev.sheaf.workbook.xlsx.WrittenMark;
import dev.sheaf.workbook.zip.DeflatedContent;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes one sheet's part anew around a table's rows, and keeps the sheet's Excel tables in step.
 */
final class SheetEditor implements AutoCloseable {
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
  private final XlsxLayout layout;
  private final SheetData data;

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
    place = book.context().place().sheet(sheet.name());
    NamedTable named = placement.table();
    table = named == null ? null : book.tables().find(named.name()).orElse(null);
    newTable =
        named != null && named.name().equalsIgnoreCase(plan.tableName()) ? null : plan.tableName();
    layout = new XlsxLayout(old.root());
    content = book.parts().newContent();
    data = new SheetData(old, plan, placement, table, book, content);
  }

  SheetWriter start() {
    if (newTable != null) {
      book.tables().reserve(newTable, placement.header(), book.definedNames(), place);
    }
    return new SheetWriter(plan, placement, data, FileExtension.XLSX, book.dates(), book.context());
  }

  /** Takes the writer that {@link #start} gave. */
  void finish(SheetWriter rows) {
    CellRange extent = data.finish();
    Optional<CellRange> oldFilter = layout.filter();
    if (rows.hasNewRows()) {
      followRows(rows.area().lastRow());
    }
    if (newTable != null) {
      addTable(newTable, rows.area());
    }
    rows.fit(layout);
    if (!layout.filter().equals(oldFilter) || (placement.isOwn() && placement.writesHeader())) {
      book.nameFilter(sheet, layout.filter());
    }
    layout.enclose(content, extent);
    book.parts()
        .write(
            part,
            content,
            rows.writtenRange().map(range -> WrittenMark.of(range, content.checksum())).orElse(""));
  }

  /** Extends to the new rows what covered the old ones. */
  private void followRows(int lastRow) {
    int oldLastRow = table == null ? placement.firstRow() - 1 : table.lastDataRow();
    if (oldLastRow >= lastRow) {
      return;
    }
    if (oldLastRow > placement.topRow()) {
      layout.extendRules(placement.rows(placement.topRow() + 1, oldLastRow), lastRow);
    }
    if (table != null) {
      grow(table, lastRow);
    }
  }

  private void grow(TablePart own, int lastRow) {
    CellRange area = own.area();
    int end = area.lastRow() + lastRow - own.lastDataRow();
    CellRange added = new CellRange(area.lastRow() + 1, area.firstColumn(), end, area.lastColumn());
    Optional<String> obstacle =
        obstacleIn(added)
            .or(
                () ->
                    layout
                        .filter()
                        .filter(added::overlaps)
                        .map(filter -> "the filter on " + filter.reference()));
    if (obstacle.isPresent()) {
      throw place.failure(
          "the table "
              + own.name()
              + " would grow into "
              + obstacle.get()
              + ". Make room below it, or write fewer rows.");
    }
    own.growTo(lastRow, book.parts());
    if (end > lastRow) {
      book.context()
          .warnings()
          .add(
              "totals rows moved",
              () ->
                  place
                      + ": a table's totals moved from row "
                      + (own.lastDataRow() + 2)
                      + " to row "
                      + (lastRow + 2)
                      + ". Formulas elsewhere follow if they name the table, but not if they name"
                      + " its cells.");
    }
  }

  private void addTable(String name, CellRange cells) {
    // Excel wants a row below the header, be it empty.
    int firstDataRow = cells.firstRow() + (placement.headerRow() == Placement.NO_HEADER ? 0 : 1);
    CellRange area = cells.downTo(Math.max(cells.lastRow(), firstDataRow));
    Optional<String> obstacle = obstacleIn(area);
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

  /** What Excel repairs a file for, if a table covers it. */
  private Optional<String> obstacleIn(CellRange cells) {
    return placement.tables().stream()
        .filter(other -> other.area().range().overlaps(cells))
        .map(other -> "the table " + other.name())
        .findFirst()
        .or(() -> layout.mergeWithin(cells).map(merge -> "the merged cells " + merge.reference()))
        .or(() -> old.arrayWithin(cells).map(array -> "the array formula in " + array.reference()));
  }

  @Override
  public void close() {
    try (old) {
      content.close();
    }
  }
}
