package dev.sheaf.workbook.html;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;

/** What a first pass learns of one table: enough to tell data from titles and from page layout. */
final class TableShape {
  private static final int MOST_TITLE_ROWS = 10;

  private final int number;

  /** Nested tables that were, when they ended, larger than this one. */
  private final List<TableShape> nested = new ArrayList<>();

  private int rows;
  private int width;
  private long cells;
  private long nestedCells;
  private boolean hasText;
  private boolean hasHeaderCells;

  TableShape(int number) {
    this.number = number;
  }

  void addRow(Element row) {
    int filled = 0;
    for (Element cell : row.children()) {
      boolean isText =
          ShownText.isCell(cell) && (!ShownText.of(cell).isEmpty() || cell.hasAttr("x:num"));
      hasText |= isText;
      hasHeaderCells |= cell.nameIs("th");
      filled += isText || !cell.getElementsByTag("table").isEmpty() ? 1 : 0;
    }
    rows++;
    cells += filled;
    width = Math.max(width, filled);
  }

  /** Returns whether the table is kept in mind as one that may become a sheet. */
  boolean addNested(TableShape table) {
    nestedCells += table.size();
    if (table.size() > Math.max(1, cells)) {
      return nested.add(table);
    }
    hasText |= table.hasText || !table.nested.isEmpty();
    return false;
  }

  /**
   * Sorts this table and those within it. One that holds a larger table lays out the page. In any
   * other, nested tables are text of their cells.
   */
  void sortInto(List<TableShape> data, List<TableShape> layouts) {
    if (nested.stream().anyMatch(table -> table.size() > cells)) {
      nested.forEach(table -> table.sortInto(data, layouts));
      if (hasText) {
        layouts.add(this);
      }
    } else if (hasText || !nested.isEmpty()) {
      data.add(this);
    }
  }

  /** Whether this is a title, a few export details or a detached header of the next table. */
  boolean heads(TableShape next) {
    if (rows == 1) {
      return width <= next.width;
    }
    return rows <= MOST_TITLE_ROWS && 2 * width <= next.width && (width == 1 || !hasHeaderCells);
  }

  /** The rows that this takes above a table that it heads. An empty one sets a title apart. */
  int rowsAbove(TableShape next) {
    return width < next.width ? rows + 1 : rows;
  }

  private long size() {
    return cells + nestedCells;
  }

  int number() {
    return number;
  }

  int rows() {
    return rows;
  }
}
