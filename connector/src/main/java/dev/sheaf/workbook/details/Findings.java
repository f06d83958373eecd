package dev.sheaf.workbook.details;

import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Detail;
import org.jspecify.annotations.Nullable;

/** Hears what a pass over a sheet meets besides values. Rows and columns are 0-based. */
public interface Findings {
  Findings NONE = new Findings() {};

  /** A pass need not report a detail that is not looked for. */
  default boolean looksFor(Detail detail) {
    return false;
  }

  default void row(int row, boolean isHidden) {}

  default void merge(CellRange cells) {}

  default void comment(int row, int column, String text) {}

  /** Either the outside target or the place within it may be empty. */
  default void link(CellRange cells, String outside, String within) {}

  /** A cell's colour as RRGGBB, or null for none. */
  default void filled(int row, int column, boolean hasValue, @Nullable String color) {}

  /** The sheet has a detail in a form that is not read. */
  default void unreadable(Detail detail) {}
}
