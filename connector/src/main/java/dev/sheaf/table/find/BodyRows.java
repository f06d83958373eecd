package dev.sheaf.table.find;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Warnings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows between a table's header and its footer. */
final class BodyRows {
  private final SheetRows rows;
  private final int firstDataRow;
  private final int footerRows;
  private final Warnings warnings;
  private final Deque<SheetRow> heldBack = new ArrayDeque<>();
  private @Nullable TotalsWatch totals;

  BodyRows(SheetRows rows, int firstDataRow, @Nullable TotalsWatch totals, ReadContext context) {
    this.rows = rows;
    this.firstDataRow = firstDataRow;
    footerRows = context.options().get(ReadOptions.SKIP_FOOTER_ROWS);
    warnings = context.warnings();
    this.totals = footerRows == 0 ? totals : null;
  }

  /** The first rows. In a short table the footer is among them. */
  List<SheetRow> top() {
    return rows.head().stream().filter(row -> row.index() >= firstDataRow).toList();
  }

  List<SheetRow> withoutFooter(List<SheetRow> top) {
    return top.subList(0, Math.max(0, top.size() - footerRows));
  }

  @Nullable SheetRow next() {
    for (SheetRow row = rows.nextFrom(firstDataRow);
        row != null;
        row = rows.nextFrom(firstDataRow)) {
      if (totals != null) {
        totals.see(row);
      }
      if (footerRows == 0) {
        return row;
      }
      heldBack.add(row.copy());
      if (heldBack.size() > footerRows) {
        return heldBack.remove();
      }
    }
    if (totals != null) {
      totals.finish(top(), warnings);
      totals = null;
    }
    return null;
  }
}
