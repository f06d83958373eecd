package dev.sheaf.workbook.poi;

import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.DefinedName;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.NamedFormula;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.Workbook;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A workbook whose formula cells give freshly calculated results in place of the stored ones. */
public final class RecalculatedWorkbook implements Workbook {
  private final Workbook stored;
  private final LinkedWorkbooks linked;
  private final Calculator calculator;

  /** Closing this closes the given workbooks. */
  public RecalculatedWorkbook(Workbook stored, LinkedWorkbooks linked, ReadContext context) {
    this.linked = linked;
    this.stored = stored;
    calculator = new Calculator(stored, linked, context);
  }

  @Override
  public SheetCursor open(Sheet sheet) {
    return open(sheet, Set.of());
  }

  @Override
  public DetailCursor open(Sheet sheet, Set<Detail> wanted) {
    Grid grid = calculator.grid(sheet);
    return new RecalculatedCursor(grid, wanted.isEmpty() ? null : stored.open(sheet, wanted));
  }

  @Override
  public List<Sheet> sheets() {
    return stored.sheets();
  }

  @Override
  public DateSystem dateSystem() {
    return stored.dateSystem();
  }

  @Override
  public Optional<CellRange> writtenRange(Sheet sheet) {
    return stored.writtenRange(sheet);
  }

  @Override
  public List<CellRange> mergedRanges(Sheet sheet) {
    return stored.mergedRanges(sheet);
  }

  @Override
  public List<DefinedName> definedNames() {
    return stored.definedNames();
  }

  @Override
  public List<NamedTable> tables() {
    return stored.tables();
  }

  @Override
  public List<NamedFormula> namedFormulas() {
    return stored.namedFormulas();
  }

  @Override
  public boolean hasSmallGrid() {
    return stored.hasSmallGrid();
  }

  @Override
  public long sharedBytes() {
    return stored.sharedBytes();
  }

  @Override
  public void close() {
    try (linked) {
      stored.close();
    }
  }
}
