package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.Formula;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.details.Fills;
import dev.sheaf.workbook.details.NotedCursor;
import dev.sheaf.workbook.details.Notes;
import dev.sheaf.workbook.xml.XmlReader;
import org.jspecify.annotations.Nullable;

/** Streams a sheet's values and details together, so the two never disagree about a position. */
final class XlsxDetails extends NotedCursor implements SheetListener {
  private final SheetFormulas formulas;
  private final boolean wantsFormulas;
  private final @Nullable Fills fills;
  private int presentRow = -1;

  /**
   * @param fills null if they are not wanted
   */
  XlsxDetails(Notes notes, @Nullable Fills fills) {
    super(notes);
    this.fills = fills;
    formulas = new SheetFormulas(notes.memory());
    wantsFormulas = notes.looksFor(Detail.FORMULA);
  }

  @Override
  public boolean wantsCells() {
    return wantsFormulas || fills != null || !comments().isEmpty();
  }

  @Override
  public @Nullable SheetRow next() {
    formulas.leaveRow(presentRow);
    SheetRow row = super.next();
    presentRow = row == null ? -1 : row.index();
    return row;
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
    if (fills != null) {
      filled(row, column, hasValue, fills.of(style));
    }
  }
}
