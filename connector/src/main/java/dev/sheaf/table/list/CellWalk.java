package dev.sheaf.table.list;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.Formula;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Warnings;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Steps through the cells of an area that have a value, a formula or a comment. */
final class CellWalk {
  private static final long END = Long.MAX_VALUE;

  private final DetailCursor cursor;
  private final CellRange range;
  private final boolean skipsHidden;
  private final Iterator<Long> comments;
  private long nextComment;
  private @Nullable SheetRow source;
  private int nextCell;
  private boolean rowsEnded;
  private long position;
  private boolean isStored;

  CellWalk(DetailCursor cursor, CellRange range, boolean skipsHidden) {
    this.cursor = cursor;
    this.range = range;
    this.skipsHidden = skipsHidden;
    comments = cursor.comments().keySet().iterator();
    advanceComment();
  }

  /** Moves to the next cell. False at the end. */
  boolean next() {
    while (true) {
      // A comment right of a row's last value comes before the cursor leaves that row.
      if (!rowsEnded
          && (source == null
              || (nextCell == source.size() && CellAddress.rowOf(nextComment) != source.index()))) {
        source = cursor.next();
        nextCell = 0;
        rowsEnded = source == null;
        continue;
      }
      long stored =
          source == null || nextCell == source.size()
              ? END
              : CellAddress.key(source.index(), source.column(nextCell));
      position = Math.min(stored, nextComment);
      if (position == END) {
        return false;
      }
      isStored = position == stored;
      nextCell += isStored ? 1 : 0;
      if (position == nextComment) {
        advanceComment();
      }
      if (range.contains(row(), column()) && !(skipsHidden && isHidden())) {
        return true;
      }
    }
  }

  private boolean isHidden() {
    return (source != null && source.index() == row())
        ? source.isHidden()
        : cursor.hidesCommentedRow(row());
  }

  private void advanceComment() {
    nextComment = comments.hasNext() ? comments.next() : END;
  }

  int row() {
    return CellAddress.rowOf(position);
  }

  int column() {
    return (int) position;
  }

  /** The row that holds the cell at {@link #cell()}, or null for a cell that has only a comment. */
  @Nullable SheetRow source() {
    return isStored ? source : null;
  }

  int cell() {
    return nextCell - 1;
  }

  @Nullable String comment() {
    return cursor.comments().get(position);
  }

  DetailCursor details() {
    return cursor;
  }

  /** The cell's formula. One that cannot be read is null, with a warning. */
  @Nullable Formula formula(Place place, Warnings warnings) {
    Formula formula = cursor.formula(row(), column());
    if (formula != null && formula.text().isEmpty()) {
      warnings.add(
          "unreadable formulas",
          () ->
              place.cell(row(), column())
                  + ": the formula is stored in a form that cannot be read, so it is null. Open the"
                  + " file in Excel and save it as xlsx.");
      return null;
    }
    return formula;
  }
}
