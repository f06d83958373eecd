package dev.sheaf.workbook.html;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Places cells in columns, around those that reach down from the rows above. */
final class Spans {
  private static final Pattern LEADING_NUMBER = Pattern.compile("\\s*+\\+?0*(\\d{1,9})");

  private static final Pattern NO_MERGE = Pattern.compile("mso-ignore\\s*+:\\s*+(?:col|row)span");

  /** The most that HTML allows. */
  private static final int MOST_COLUMNS = 1000;

  private static final int MOST_ROWS = 65_534;

  private final Consumer<CellRange> merges;
  private final Place place;
  private final List<CellRange> reaching = new ArrayList<>();

  /** Excel spans text that only flows over empty cells too, and marks that as no merge. */
  private final Set<CellRange> overflows = new HashSet<>();

  private final BitSet taken = new BitSet();
  private int row;
  private int nextColumn;

  Spans(Consumer<CellRange> merges, Place place) {
    this.merges = merges;
    this.place = place;
  }

  void startRow(int index) {
    row = index;
    nextColumn = 0;
    taken.clear();
    reaching.stream()
        .filter(span -> span.lastRow() < index)
        .forEach(span -> end(span, span.lastRow()));
    reaching.removeIf(span -> span.lastRow() < index);
    reaching.forEach(span -> taken.set(span.firstColumn(), span.lastColumn() + 1));
  }

  /** The column of the row's next cell. */
  int place(Element cell) {
    int column = taken.nextClearBit(nextColumn);
    if (column >= CellAddress.MAX_COLUMNS) {
      throw place.damaged("row " + (row + 1) + " has cells past the last column, XFD");
    }
    int across = Math.max(1, Math.min(span(cell, "colspan"), MOST_COLUMNS));
    int rows = span(cell, "rowspan");
    int down = rows == 0 ? MOST_ROWS : Math.min(rows, MOST_ROWS);
    nextColumn = Math.min(column + across, CellAddress.MAX_COLUMNS);
    if (across > 1 || down > 1) {
      CellRange span = new CellRange(row, column, row + down - 1, nextColumn - 1);
      reaching.add(span);
      if (NO_MERGE.matcher(cell.attr("style")).find()) {
        overflows.add(span);
      }
    }
    return column;
  }

  /** No cell reaches past the head, body or foot of the table that it is in. */
  void endSection() {
    reaching.forEach(span -> end(span, row));
    reaching.clear();
  }

  private void end(CellRange span, int lastRow) {
    if (!overflows.remove(span)
        && (lastRow > span.firstRow() || span.lastColumn() > span.firstColumn())) {
      merges.accept(span.downTo(lastRow));
    }
  }

  private static int span(Element cell, String attribute) {
    if (!cell.hasAttr(attribute)) {
      return 1;
    }
    Matcher number = LEADING_NUMBER.matcher(cell.attr(attribute));
    return number.lookingAt() ? Integer.parseInt(number.group(1)) : 1;
  }
}
