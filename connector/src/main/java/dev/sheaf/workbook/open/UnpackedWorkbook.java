package dev.sheaf.workbook.open;

import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.DefinedName;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.NamedFormula;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SourceLines;
import dev.sheaf.workbook.Workbook;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A workbook that owns the unpacked bytes which it is read from. */
record UnpackedWorkbook(Workbook book, Spools spools) implements Workbook {
  @Override
  public List<Sheet> sheets() {
    return book.sheets();
  }

  @Override
  public List<Sheet> worksheets() {
    return book.worksheets();
  }

  @Override
  public DateSystem dateSystem() {
    return book.dateSystem();
  }

  @Override
  public SheetCursor open(Sheet sheet) {
    return book.open(sheet);
  }

  @Override
  public DetailCursor open(Sheet sheet, Set<Detail> wanted) {
    return book.open(sheet, wanted);
  }

  @Override
  public Optional<CellRange> writtenRange(Sheet sheet) {
    return book.writtenRange(sheet);
  }

  @Override
  public boolean isFilteredOut() {
    return book.isFilteredOut();
  }

  @Override
  public Optional<SourceLines> lines() {
    return book.lines();
  }

  @Override
  public Optional<Area> onlyTable() {
    return book.onlyTable();
  }

  @Override
  public List<CellRange> mergedRanges(Sheet sheet) {
    return book.mergedRanges(sheet);
  }

  @Override
  public List<DefinedName> definedNames() {
    return book.definedNames();
  }

  @Override
  public List<NamedTable> tables() {
    return book.tables();
  }

  @Override
  public void close() {
    try (spools) {
      book.close();
    }
  }

  @Override
  public boolean holdsFormulas(Sheet sheet) {
    return book.holdsFormulas(sheet);
  }

  @Override
  public List<NamedFormula> namedFormulas() {
    return book.namedFormulas();
  }
}
