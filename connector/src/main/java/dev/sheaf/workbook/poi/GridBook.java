package dev.sheaf.workbook.poi;

import dev.sheaf.options.Options;
import dev.sheaf.workbook.NamedFormula;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Workbook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.NameIdentifier;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * Shows any {@link Workbook} to POI's formula parser and engine, so that they calculate on the very
 * values that a plain read gives. A sheet is loaded when it is first used.
 */
final class GridBook implements EvaluationWorkbook, FormulaParsingWorkbook {
  private final Workbook book;
  private final Function<Sheet, Grid> loader;
  private final LinkedSheets linked;
  private final Tokens tokens;
  private final Replacements replacements = new Replacements();
  private final Map<Integer, Grid> grids = new HashMap<>();
  private final Map<String, Integer> positions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<GridName> names = new ArrayList<>();
  private @Nullable Map<String, GridName> namesByScope;
  private @Nullable List<NamedTable> tables;

  GridBook(Workbook book, LinkedSheets linked, Options options, Function<Sheet, Grid> loader) {
    this.linked = linked;
    this.book = book;
    this.loader = loader;
    book.sheets().forEach(sheet -> positions.putIfAbsent(sheet.name(), sheet.position()));
    tokens = new Tokens(this, replacements, book.dateSystem(), options);
  }

  @Override
  public Grid getSheet(int position) {
    return grids.computeIfAbsent(position, at -> loader.apply(tab(at)));
  }

  private Sheet tab(int position) {
    return linked.holds(position) ? linked.tab(position) : book.sheets().get(position);
  }

  @Override
  public String getSheetName(int position) {
    return tab(position).name();
  }

  @Override
  public int getSheetIndex(EvaluationSheet sheet) {
    return ((Grid) sheet).sheet().position();
  }

  @Override
  public int getSheetIndex(String name) {
    return positions.getOrDefault(name, -1);
  }

  @Override
  public Ptg[] getFormulaTokens(EvaluationCell cell) {
    return tokens.of((GridCell) cell);
  }

  @Override
  public @Nullable EvaluationName getName(String name, int position) {
    if (namesByScope == null) {
      namesByScope = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      for (NamedFormula defined : book.namedFormulas()) {
        GridName entry = new GridName(defined, names.size(), tokens::of);
        names.add(entry);
        namesByScope.putIfAbsent(defined.scope() + "!" + defined.name(), entry);
      }
    }
    return namesByScope.getOrDefault(
        position + "!" + name, namesByScope.get(NamedFormula.GLOBAL + "!" + name));
  }

  @Override
  public EvaluationName getName(NamePtg token) {
    return names.get(token.getIndex());
  }

  /** Whether a sheet has a filter of its own, or a table, which may have one. */
  boolean hasFilter(int position) {
    return getName("_xlnm._FilterDatabase", position) != null
        || getName("_FilterDatabase", position) != null
        || tables().stream().anyMatch(table -> table.area().sheet().position() == position);
  }

  private List<NamedTable> tables() {
    if (tables == null) {
      tables = book.tables();
    }
    return tables;
  }

  @Override
  public @Nullable Table getTable(String name) {
    return tables().stream()
        .filter(table -> table.name().equalsIgnoreCase(name))
        .findFirst()
        .map(GridTable::new)
        .orElse(null);
  }

  @Override
  public Ptg getNameXPtg(String name, @Nullable SheetIdentifier sheet) {
    if (sheet == null) {
      return new NameXPxg(name);
    }
    if (isLinked(sheet)) {
      throw CannotCalculate.link();
    }
    String sheetName = sheet.getSheetIdentifier().getName();
    if (getName(name, getSheetIndex(sheetName)) == null) {
      throw new CannotCalculate(CannotCalculate.Cause.OTHER, "uses the unknown name " + name);
    }
    return new NameXPxg(sheetName, name);
  }

  @Override
  public Ptg get3DReferencePtg(CellReference cell, SheetIdentifier sheet) {
    return new Ref3DPxg(asTab(sheet), cell);
  }

  @Override
  public Ptg get3DReferencePtg(AreaReference area, SheetIdentifier sheet) {
    return new Area3DPxg(asTab(sheet), area);
  }

  /** Where the whole is quoted, the other workbook's brackets may be left in the sheet's name. */
  private static boolean isLinked(SheetIdentifier sheet) {
    return sheet.getBookName() != null || sheet.getSheetIdentifier().getName().contains("]");
  }

  private SheetIdentifier asTab(SheetIdentifier sheet) {
    if (!isLinked(sheet)) {
      return sheet;
    }
    Sheet tab = linked.tabFor(sheet);
    positions.put(tab.name(), tab.position());
    return new SheetIdentifier(null, new NameIdentifier(tab.name(), true));
  }

  @Override
  public ExternalSheet getExternalSheet(String first, @Nullable String last, int otherBook) {
    return last == null || last.equals(first)
        ? new ExternalSheet(null, first)
        : new ExternalSheetRange(null, first, last);
  }

  @Override
  public UDFFinder getUDFFinder() {
    return new AggregatingUDFFinder(AggregatingUDFFinder.DEFAULT, replacements);
  }

  @Override
  public SpreadsheetVersion getSpreadsheetVersion() {
    // Past the last column of an xls, what looks like a cell is a name, such as TAX2020.
    return book.hasSmallGrid() ? SpreadsheetVersion.EXCEL97 : SpreadsheetVersion.EXCEL2007;
  }

  @Override
  public void clearAllCachedResultValues() {}

  // POI calls the rest only for tokens that stand for other workbooks or come from binary records.

  @Override
  public ExternalSheet getExternalSheet(int index) {
    throw CannotCalculate.link();
  }

  @Override
  public int convertFromExternSheetIndex(int index) {
    throw CannotCalculate.link();
  }

  @Override
  public ExternalName getExternalName(int sheet, int name) {
    throw CannotCalculate.link();
  }

  @Override
  public ExternalName getExternalName(String name, String sheet, int otherBook) {
    throw CannotCalculate.link();
  }

  @Override
  public String resolveNameXText(NameXPtg token) {
    throw CannotCalculate.link();
  }

  @Override
  public int getExternalSheetIndex(String sheet) {
    throw CannotCalculate.link();
  }

  @Override
  public int getExternalSheetIndex(String otherBook, String sheet) {
    throw CannotCalculate.link();
  }

  @Override
  public Name createName() {
    throw CannotCalculate.link();
  }
}
