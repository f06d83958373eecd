package dev.sheaf.workbook.details;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The link targets of one sheet. A link may cover a range. */
public final class Links {
  private record Link(CellRange cells, String target) {}

  /** A report may link a merged cell in each of its rows, which are too many to search through. */
  private final Map<Integer, List<Link>> withinOneRow = new HashMap<>();

  private final Map<Long, String> ofCells = new HashMap<>();
  private final List<Link> overRows = new ArrayList<>();

  /** Either the outside target or the place within it may be empty. */
  public void add(CellRange cells, String outside, String within) {
    String target = within.isEmpty() ? outside : outside + "#" + within;
    if (target.isEmpty()) {
      return;
    }
    if (cells.firstRow() != cells.lastRow()) {
      overRows.add(new Link(cells, target));
    } else if (cells.firstColumn() != cells.lastColumn()) {
      withinOneRow
          .computeIfAbsent(cells.firstRow(), row -> new ArrayList<>(1))
          .add(new Link(cells, target));
    } else {
      ofCells.put(CellAddress.key(cells.firstRow(), cells.firstColumn()), target);
    }
  }

  /** A cell's own link wins over that of a range. */
  public @Nullable String at(int row, int column) {
    String target = ofCells.get(CellAddress.key(row, column));
    if (target == null) {
      target = among(withinOneRow.getOrDefault(row, List.of()), row, column);
    }
    return target == null ? among(overRows, row, column) : target;
  }

  private static @Nullable String among(List<Link> links, int row, int column) {
    for (Link link : links) {
      if (link.cells().contains(row, column)) {
        return link.target();
      }
    }
    return null;
  }
}
