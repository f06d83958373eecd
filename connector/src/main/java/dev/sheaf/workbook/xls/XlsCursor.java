package dev.sheaf.workbook.xls;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands over each row of a sheet once and top down, in whatever order the cells are stored. */
final class XlsCursor implements SheetCursor {
  private final ReadContext context;
  private final Globals globals;
  private final SheetRow row;
  private final SheetSurvey survey;
  private final Iterator<SheetRecords> bands;
  private @Nullable CellRecords cells;

  XlsCursor(
      Substream sheet, SheetContext shared, Globals globals, ReadContext context, int bandBytes) {
    this.globals = globals;
    this.context = context;
    row = new SheetRow(shared);
    survey = new SheetSurvey(sheet);
    if (!context.options().get(ReadOptions.EVALUATE_FORMULAS)) {
      survey.dummies().warn(context.warnings());
    }
    bands =
        survey.isInRowOrder()
            ? List.of(sheet.records()).iterator()
            : new RowSorter(sheet, bandBytes, context.limits().textBytes());
  }

  @Override
  public @Nullable SheetRow next() {
    while (cells == null || !cells.fill(row, survey)) {
      cells = null;
      if (!bands.hasNext()) {
        return null;
      }
      cells = new CellRecords(bands.next(), globals, context);
    }
    return row;
  }

  @Override
  public void close() {}
}
