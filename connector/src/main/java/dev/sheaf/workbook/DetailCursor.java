package dev.sheaf.workbook;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A cursor that also knows details of the cells. Only the details that it was opened for may be
 * asked of it, and only of cells that come after the previous row and not after the present one.
 * Rows and columns are 0-based.
 */
public interface DetailCursor extends SheetCursor {
  /**
   * The wanted details that the sheet has, or may have, in a form that is not read. They are null.
   */
  Set<Detail> missing();

  default @Nullable Formula formula(int row, int column) {
    return null;
  }

  /** The sheet's comments by {@link CellAddress#key}, those on empty cells too. */
  default NavigableMap<Long, String> comments() {
    return Collections.emptyNavigableMap();
  }

  /** A link's target. A place within a workbook follows a {@code #}. */
  default @Nullable String link(int row, int column) {
    return null;
  }

  /** The fill's colour as RRGGBB. */
  default @Nullable String fill(int row, int column) {
    return null;
  }

  /** Whether a row is hidden that has a comment but perhaps no value. */
  default boolean hidesCommentedRow(int row) {
    return false;
  }

  /** For a format that gives no details. */
  static DetailCursor without(Set<Detail> missing, SheetCursor rows) {
    return new Over(rows) {
      @Override
      public Set<Detail> missing() {
        return missing;
      }
    };
  }

  /** Takes its rows from a plain cursor. */
  abstract class Over implements DetailCursor {
    private final SheetCursor rows;

    protected Over(SheetCursor rows) {
      this.rows = rows;
    }

    @Override
    public @Nullable SheetRow next() {
      return rows.next();
    }

    @Override
    public void skipRest() {
      rows.skipRest();
    }

    @Override
    public void close() {
      rows.close();
    }
  }
}
