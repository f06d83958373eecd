package dev.sheaf.workbook.open;

import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.PresetWorkbook;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import java.util.List;

/** Stands for a workbook whose properties fail the filter. */
final class FilteredOut implements PresetWorkbook {
  @Override
  public List<Area> areas() {
    return List.of();
  }

  @Override
  public List<Sheet> sheets() {
    return List.of();
  }

  @Override
  public DateSystem dateSystem() {
    return DateSystem.FROM_1900;
  }

  @Override
  public SheetCursor open(Sheet sheet) {
    throw new IllegalArgumentException("A workbook that is filtered out has no sheets.");
  }

  @Override
  public void close() {}
}
