package dev.sheaf.workbook.write;

import dev.sheaf.options.IfSheetExists;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Workbook;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The sheets that one write starts, among those that the workbook had. */
public final class SheetChanges {
  private final @Nullable Workbook base;
  private final ReadContext context;
  private final Set<String> started = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  public SheetChanges(@Nullable Workbook base, ReadContext context) {
    this.base = base;
    this.context = context;
  }

  public List<Sheet> existing() {
    return base == null ? List.of() : base.sheets();
  }

  /** Notes that a sheet is written, and returns it if the workbook has it. */
  public Optional<Sheet> start(String name) {
    if (!started.add(name)) {
      throw new IllegalArgumentException("The sheet " + name + " was already written.");
    }
    return existing().stream().filter(sheet -> sheet.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Whether a sheet that exists starts afresh. */
  public boolean replaces() {
    return context.options().get(WriteOptions.IF_SHEET_EXISTS) == IfSheetExists.REPLACE;
  }

  /** The existing sheets that were written to. */
  public List<Sheet> changed() {
    return existing().stream().filter(sheet -> started.contains(sheet.name())).toList();
  }

  /**
   * Warns if a sheet has changed and the workbook keeps a formula, which may depend on it.
   *
   * @param firstFormula the key of a sheet's first cell with a formula
   */
  public void warnOfStaleResults(Function<Sheet, OptionalLong> firstFormula) {
    if (base == null || changed().isEmpty()) {
      return;
    }
    for (Sheet sheet : base.worksheets()) {
      boolean isAllSheafs =
          (replaces() && started.contains(sheet.name())) || base.writtenRange(sheet).isPresent();
      OptionalLong key = isAllSheafs ? OptionalLong.empty() : firstFormula.apply(sheet);
      if (key.isPresent()) {
        Place cell =
            context
                .place()
                .sheet(sheet.name())
                .cell(CellAddress.rowOf(key.getAsLong()), (int) key.getAsLong());
        context
            .warnings()
            .add(
                "workbooks with formulas that were not recalculated",
                () ->
                    cell
                        + ": this and any other formulas were not recalculated, so those that use"
                        + " the sheet "
                        + changed().get(0).name()
                        + " keep results from before the write. Excel renews them when it opens the"
                        + " file. Until it has saved them, read with evaluateFormulas=true.");
        return;
      }
    }
  }
}
