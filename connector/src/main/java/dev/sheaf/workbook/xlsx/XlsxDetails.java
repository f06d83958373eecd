package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.Formula;
import dev.sheaf.workbook.Links;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.xml.XmlReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Streams a sheet's values and details together, so the two never disagree about a position. */
final class XlsxDetails implements DetailCursor, CellListener {
  private final SheetFormulas formulas;
  private final boolean wantsFormulas;
  private final NavigableMap<Long, String> comments;
  private final Links links;
  private final @Nullable Fills fills;
  private final Map<Long, String> recentFills = new HashMap<>();
  private final Set<Integer> hiddenCommentedRows = new HashSet<>();
  private final SheetCursor rows;
  private int presentRow = -1;

  /**
   * @param fills null if they are not wanted
   */
  XlsxDetails(
      Set<Detail> wanted,
      SheetNotes notes,
      @Nullable Fills fills,
      Budget memory,
      Function<CellListener, SheetCursor> opener) {
    this.fills = fills;
    formulas = new SheetFormulas(memory);
    wantsFormulas = wanted.contains(Detail.FORMULA);
    comments = wanted.contains(Detail.COMMENT) ? notes.comments() : new TreeMap<>();
    links = wanted.contains(Detail.LINK) ? notes.links() : new Links();
    rows =
        opener.apply(
            wantsFormulas || fills != null || !comments.isEmpty() ? this : CellListener.NONE);
  }

  @Override
  public @Nullable SheetRow next() {
    formulas.leaveRow(presentRow);
    recentFills.clear();
    SheetRow row = rows.next();
    presentRow = row == null ? -1 : row.index();
    return row;
  }

  @Override
  public void row(int row, boolean isHidden) {
    if (isHidden
        && !comments
            .subMap(CellAddress.key(row, 0), CellAddress.key(row, Integer.MAX_VALUE))
            .isEmpty()) {
      hiddenCommentedRows.add(row);
    }
  }

  @Override
  public void formula(int row, int column, XmlReader xml) {
    if (wantsFormulas) {
      formulas.read(row, column, xml);
    }
  }

  @Override
  public @Nullable Formula formula(int row, int column) {
    return formulas.at(row, column, row == presentRow);
  }

  @Override
  public void cell(int row, int column, int style, boolean hasValue) {
    String fill = fills == null ? null : fills.of(style);
    long key = CellAddress.key(row, column);
    if (fill != null && (hasValue || comments.containsKey(key))) {
      recentFills.put(key, fill);
    }
  }

  @Override
  public Set<Detail> missing() {
    return Set.of();
  }

  @Override
  public NavigableMap<Long, String> comments() {
    return comments;
  }

  @Override
  public @Nullable String link(int row, int column) {
    return links.at(row, column);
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
    rows.skipRest();
  }

  @Override
  public void close() {
    rows.close();
  }
}
