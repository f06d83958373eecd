package dev.sheaf.table.find;

import dev.sheaf.options.FormulaCells;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.Formula;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Workbook;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each formula's text in the place of its result. */
final class FormulaTexts extends DetailCursor.Over {
  private final DetailCursor cells;
  private @Nullable SheetRow changed;

  private FormulaTexts(DetailCursor cells) {
    super(cells);
    this.cells = cells;
  }

  /** A sheet's rows, with formulas as {@code formulaCells} asks. */
  static SheetCursor open(Workbook book, Sheet sheet, ReadContext context) {
    if (context.options().get(ReadOptions.FORMULA_CELLS) != FormulaCells.FORMULA) {
      return book.open(sheet);
    }
    DetailCursor cells = book.open(sheet, Set.of(Detail.FORMULA));
    if (!cells.missing().isEmpty()) {
      context
          .warnings()
          .add(
              "sheets without formula text",
              () ->
                  context.place().sheet(sheet.name())
                      + ": this file's formulas cannot be read, so their cells give results. Save"
                      + " it as xlsx.");
    }
    return new FormulaTexts(cells);
  }

  @Override
  public Set<Detail> missing() {
    return cells.missing();
  }

  @Override
  public @Nullable SheetRow next() {
    SheetRow row = cells.next();
    if (row == null) {
      return null;
    }
    if (changed == null) {
      changed = row.sibling();
    }
    changed.start(row.index(), row.isHidden());
    for (int cell = 0; cell < row.size(); cell++) {
      int column = row.column(cell);
      Formula formula = cells.formula(row.index(), column);
      if (formula == null || formula.text().isEmpty()) {
        changed.addFrom(row, cell, column);
      } else {
        changed.addText(column, row.style(cell), Utf8.of(formula.text()));
      }
    }
    return changed;
  }
}
