package dev.sheaf.table.find;

import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Names;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.text.CellTexts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells a header from the titles and export details above it. */
final class HeaderFinder {
  private static final int MOST_TITLE_ROWS = 50;

  /** More rows than this, each of three or more cells, are a table of their own and no titles. */
  private static final int MOST_WIDE_TITLES = 2;

  private final List<SheetRow> rows = new ArrayList<>();
  private final SheetRow first;
  private final CellRange range;
  private final int levels;
  private final List<BitSet> columns = new ArrayList<>();
  private final int[] counts;
  private final int width;

  /**
   * @param head the first rows that hold a value, at least one
   * @param levels the rows of the header
   */
  HeaderFinder(List<SheetRow> head, CellRange range, int levels) {
    first = head.get(0);
    this.range = range;
    this.levels = levels;
    for (int i = 0; i < head.size() && rows.size() < 2 * MOST_TITLE_ROWS; i++) {
      BitSet visible = visibleColumns(head.get(i), range);
      if (!visible.isEmpty()) {
        rows.add(head.get(i));
        columns.add(visible);
      }
    }
    counts = columns.stream().mapToInt(BitSet::cardinality).toArray();
    width = IntStream.of(counts).max().orElse(0);
  }

  /** People clear a cell by typing a space, and exports pad their titles so. */
  private static BitSet visibleColumns(SheetRow row, CellRange range) {
    BitSet columns = new BitSet();
    int end = Cells.end(row, range.lastColumn());
    for (int cell = row.firstCellFrom(range.firstColumn()); cell < end; cell++) {
      if (!row.isText(cell) || !row.text(cell).trimStart().isEmpty()) {
        columns.set(row.column(cell));
      }
    }
    return columns;
  }

  /** The header's first row, with a warning if rows are passed over or perhaps should be. */
  SheetRow find(List<String> givenNames, CellTexts texts, Warnings warnings) {
    if (rows.isEmpty()) {
      return first;
    }
    int named = levels == 1 && !givenNames.isEmpty() ? rowOfNames(givenNames, texts) : -1;
    int header = named >= 0 ? named : belowTitles();
    SheetRow row = rows.get(header);
    if (header > 0) {
      warnings.add(
          "sheets with titles",
          () ->
              row.place(firstCell(header))
                  + ": the header is taken to start here, and "
                  + (header == 1
                      ? "the row above it is passed over as a title"
                      : "the " + header + " rows above it are passed over as titles")
                  + ". To confirm or change that, give the start cell as dataAddress.");
    } else if (named < 0 && levels == 1 && isDoubtful()) {
      warnings.add(
          "headers that may be titles",
          () ->
              row.place(firstCell(0))
                  + ": this row is taken as the header, but it is narrower than the table and may"
                  + " be a title. If so, give the header's first cell as dataAddress.");
    }
    return row;
  }

  private int firstCell(int row) {
    return rows.get(row).firstCellFrom(columns.get(row).nextSetBit(0));
  }

  private int rowOfNames(List<String> names, CellTexts texts) {
    Set<String> keys = names.stream().map(Names::key).collect(Collectors.toSet());
    for (int i = 0; i < counts.length; i++) {
      SheetRow row = rows.get(i);
      if (counts[i] >= keys.size()
          && cells(i)
              .mapToObj(cell -> Names.key(texts.of(row, cell).toString()))
              .collect(Collectors.toSet())
              .containsAll(keys)) {
        return i;
      }
    }
    return -1;
  }

  /** The lowest row that has only titles above it, since a wide title can pass for a header. */
  private int belowTitles() {
    for (int header = Math.min(MOST_TITLE_ROWS, counts.length - 1); header > 0; header--) {
      if (isHeader(header)) {
        return header;
      }
    }
    return 0;
  }

  private boolean isHeader(int header) {
    BitSet spanned = new BitSet();
    int end = header;
    for (;
        end < counts.length && rows.get(end).index() < (long) rows.get(header).index() + levels;
        end++) {
      spanned.or(columns.get(end));
    }
    int widestTitle = IntStream.of(counts).limit(header).max().orElse(0);
    int wanted = spanned.cardinality();
    return wanted > widestTitle
        && 2 * wanted >= width
        && isAllText(header)
        && IntStream.range(0, header)
            .allMatch(
                row ->
                    (2 * counts[row] < width || isPartedFrom(row, header))
                        && !hasBlankCorner(row, spanned))
        && IntStream.range(0, header)
                .filter(row -> counts[row] >= 3 && 2 * counts[row] >= width)
                .count()
            <= MOST_WIDE_TITLES
        && isTableBelow(end, wanted, widestTitle)
        && (levels == 1
            || isPartedFrom(header - 1, header)
            || isLoneTitle(header - 1, spanned, end));
  }

  /** One wide row among narrow ones is a remark, and no reason to drop those above it. */
  private boolean isTableBelow(int start, int headerWidth, int widestTitle) {
    int[] below = IntStream.of(counts).skip(start).sorted().toArray();
    if (below.length == 0) {
      return start - levels <= MOST_WIDE_TITLES;
    }
    int median = below[below.length / 2];
    if (2 * widestTitle >= width && median == widestTitle && below[below.length - 1] == median) {
      // The table goes on as wide as the rows above, so they belong to it.
      return false;
    }
    return median > widestTitle || 2 * median >= headerWidth || start - levels == 1;
  }

  /**
   * The upper level of a header is as sparse as a title, so a title right above must be plain to
   * see.
   */
  private boolean isLoneTitle(int row, BitSet header, int end) {
    return counts[row] == 1
        && columns.get(row).nextSetBit(0) <= header.nextSetBit(0)
        && isAllText(end - 1);
  }

  private boolean isDoubtful() {
    BitSet all = new BitSet();
    columns.forEach(all::or);
    boolean hasWiderText =
        IntStream.range(1, Math.min(counts.length, 4))
            .anyMatch(row -> counts[row] > counts[0] && isAllText(row));
    return !hasBlankCorner(0, all)
        && (2 * counts[0] < width || hasWiderText || (counts[0] == 1 && width == 2));
  }

  private boolean isPartedFrom(int row, int header) {
    return rows.get(header).index() - rows.get(row).index() > header - row;
  }

  private boolean hasBlankCorner(int row, BitSet table) {
    BitSet rest = (BitSet) table.clone();
    rest.clear(table.nextSetBit(0));
    return rest.equals(columns.get(row));
  }

  private boolean isAllText(int row) {
    return cells(row).allMatch(rows.get(row)::isText);
  }

  private IntStream cells(int row) {
    return IntStream.range(
        rows.get(row).firstCellFrom(range.firstColumn()),
        Cells.end(rows.get(row), range.lastColumn()));
  }
}
