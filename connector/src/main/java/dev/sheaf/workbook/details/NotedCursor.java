package dev.sheaf.workbook.details;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A sheet's rows with its notes. Fills come with the rows, and are kept only until the next one.
 */
public class NotedCursor implements DetailCursor, Findings {
  private final Notes notes;
  private final Map<Long, String> recentFills = new HashMap<>();
  private final Set<Integer> hiddenCommentedRows = new HashSet<>();
  private @Nullable SheetCursor rows;

  public NotedCursor(Notes notes) {
    this.notes = notes;
  }

  /** Opens the rows, whose cursor is to report rows and fills to the findings that it is given. */
  public DetailCursor over(Function<Findings, SheetCursor> opener) {
    rows = opener.apply(this);
    return this;
  }

  @Override
  public boolean looksFor(Detail detail) {
    return detail == Detail.FILL && notes.looksFor(detail);
  }

  @Override
  public void row(int row, boolean isHidden) {
    if (isHidden
        && !comments()
            .subMap(CellAddress.key(row, 0), CellAddress.key(row, Integer.MAX_VALUE))
            .isEmpty()) {
      hiddenCommentedRows.add(row);
    }
  }

  @Override
  public void filled(int row, int column, boolean hasValue, @Nullable String color) {
    long key = CellAddress.key(row, column);
    if (color != null && (hasValue || comments().containsKey(key))) {
      recentFills.put(key, color);
    }
  }

  @Override
  public @Nullable SheetRow next() {
    recentFills.clear();
    return rows().next();
  }

  @Override
  public Set<Detail> missing() {
    return notes.missing();
  }

  @Override
  public NavigableMap<Long, String> comments() {
    return notes.comments();
  }

  @Override
  public @Nullable String link(int row, int column) {
    return notes.links().at(row, column);
  }

  @Override
  public @Nullable String fill(int row, int column) {
    return recentFills.get(CellAddress.key(row, column));
  }

  @Override
  public boolean hidesCommentedRow(int row) {
    return hiddenCommentedRows.contains(row);
  }

  @Override
  public void skipRest() {
    rows().skipRest();
  }

  @Override
  public void close() {
    rows().close();
  }

  private SheetCursor rows() {
    return Objects.requireNonNull(rows);
  }
}
