package dev.sheaf.table.find;

import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.CellType;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Warnings;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Warns when a table's last row looks like a row of totals. */
final class TotalsWatch {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?iu)(?:(?:grand|sub|overall)["
              + " -]?)?(?:totals?|totale|totaal|totaux|sum|summe|summa|suma|somme|gesamt\\p{L}*|insgesamt|razem|toplam|итого|всего|合計|合计|総計|总计|總計|합계)(?:[^\\p{L}\\p{N}].{0,30})?|.{1,30}"
              + " total:?");

  private final CellRange range;

  /**
   * The first cell of the latest row. A shared string is looked up only if that row stays the last.
   */
  private @Nullable SheetRow label;

  TotalsWatch(CellRange range) {
    this.range = range;
  }

  void see(SheetRow row) {
    if (label == null) {
      label = row.sibling();
    }
    label.start(row.index(), false);
    int cell = row.firstCellFrom(range.firstColumn());
    // Text exports spell a blank cell as an empty text.
    while (cell + 1 < row.size() && row.isEmptyOwnText(cell)) {
      cell++;
    }
    if (cell + 1 < row.size() && row.isText(cell)) {
      label.addFrom(row, cell, row.column(cell));
    }
  }

  /** Called at the table's end, with the data rows at its top. */
  void finish(List<SheetRow> top, Warnings warnings) {
    if (label == null) {
      return;
    }
    boolean isLabelled =
        label.size() > 0 && LABEL.matcher(label.text(0).trimStart().trimEnd().toString()).matches();
    boolean isSum =
        top.size() > 2 && top.get(top.size() - 1).index() == label.index() && lastAddsUp(top);
    if (isLabelled || isSum) {
      Place place = (isLabelled ? label : top.get(top.size() - 1)).place(0);
      warnings.add(
          "totals rows",
          () ->
              place
                  + ": the last row looks like a totals row, and is read as data. To drop it, set"
                  + " skipFooterRows=1.");
    }
  }

  /** Whether the last row starts with a gap, and then the sum of the numbers above. */
  private static boolean lastAddsUp(List<SheetRow> rows) {
    SheetRow last = rows.get(rows.size() - 1);
    if (last.column(0) <= rows.get(0).column(0) || last.type(0) != CellType.NUMBER) {
      return false;
    }
    double sum = 0;
    for (SheetRow row : rows.subList(0, rows.size() - 1)) {
      int cell = row.firstCellFrom(last.column(0));
      if (cell < row.size()
          && row.column(cell) == last.column(0)
          && row.type(cell) == CellType.NUMBER) {
        sum += row.number(cell);
      }
    }
    return sum != 0 && Math.abs(sum - last.number(0)) <= 1e-9 * Math.abs(sum);
  }
}
