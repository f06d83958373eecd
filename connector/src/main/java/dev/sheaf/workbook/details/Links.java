package dev.sheaf.workbook.details;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The link targets of one sheet. A link may cover a range. */
public final class Links {
  private final Map<Long, String> ofCells = new HashMap<>();
  private final Map<CellRange, String> ofRanges = new LinkedHashMap<>();

  /** Either the outside target or the place within it may be empty. */
  public void add(CellRange cells, String outside, String within) {
    String target = within.isEmpty() ? outside : outside + "#" + within;
    if (target.isEmpty()) {
      return;
    }
    if (cells.firstRow() == cells.lastRow() && cells.firstColumn() == cells.lastColumn()) {
      ofCells.put(CellAddress.key(cells.firstRow(), cells.firstColumn()), target);
    } else {
      ofRanges.put(cells, target);
    }
  }

  public @Nullable String at(int row, int column) {
    String own = ofCells.get(CellAddress.key(row, column));
    if (own != null) {
      return own;
    }
    for (Map.Entry<CellRange, String> link : ofRanges.entrySet()) {
      if (link.getKey().contains(row, column)) {
        return link.getValue();
      }
    }
    return null;
  }
}
