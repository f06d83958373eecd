package dev.sheaf.workbook.cells;

import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheafException;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.CollaboratingWorkbooksEnvironment.WorkbookNotFoundException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Workbook;

/** Writes a workbook's formulas, and stores their results for readers that do not calculate. */
final class Formulas {
  private static final Pattern TEXT_OR_BOOK = Pattern.compile("\"[^\"]*\"|\\[([^\\[\\]]+)]");

  private final Workbook book;
  private final Map<String, Workbook> linked;
  private final ReadContext context;
  private final Map<String, String> storedNames = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<Cell> written = Collections.newSetFromMap(new IdentityHashMap<>());

  Formulas(Workbook book, Map<String, Workbook> linked, ReadContext context) {
    this.book = book;
    this.linked = linked;
    this.context = context;
    linked.forEach((name, other) -> storedNames.put(name, LinkedBooks.link(book, name, other)));
  }

  static Place placeOf(Cell cell, ReadContext context) {
    return context
        .place()
        .sheet(cell.getSheet().getSheetName())
        .cell(cell.getRowIndex(), cell.getColumnIndex());
  }

  void set(Cell cell, String formula) {
    String stored =
        TEXT_OR_BOOK
            .matcher(formula.replaceFirst("^=", ""))
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        found.group(1) == null
                            ? found.group()
                            : "["
                                + storedNames.getOrDefault(found.group(1), found.group(1))
                                + "]"));
    try {
      cell.setCellFormula(stored);
    } catch (RuntimeException e) {
      throw new SheafException(
          placeOf(cell, context)
              + ": the formula "
              + formula
              + " cannot be written ("
              + e.getMessage()
              + "). Use English function names and commas, and give any other workbook as"
              + " linkedWorkbook.<name>.",
          e);
    }
    written.add(cell);
  }

  /** The formulas that the workbook already had are included, since they may use the new cells. */
  void calculate() {
    FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
    Map<String, FormulaEvaluator> all = new HashMap<>();
    linked.forEach(
        (name, other) -> all.put(name, other.getCreationHelper().createFormulaEvaluator()));
    all.put(context.place().file(), evaluator);
    evaluator.setupReferencedWorkbooks(all);
    all.values()
        .forEach(
            each ->
                each.setIgnoreMissingWorkbooks(
                    context.options().get(WriteOptions.IGNORE_MISSING_LINKED_WORKBOOKS)));
    book.forEach(
        sheet ->
            sheet.forEach(
                row ->
                    row.forEach(
                        cell -> {
                          if (cell.getCellType() == CellType.FORMULA) {
                            calculate(cell, evaluator);
                          }
                        })));
    book.setForceFormulaRecalculation(true);
  }

  private void calculate(Cell cell, FormulaEvaluator evaluator) {
    try {
      evaluator.evaluateFormulaCell(cell);
    } catch (RuntimeException | StackOverflowError e) {
      evaluator.clearAllCachedResultValues();
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      Place place = placeOf(cell, context);
      if (cause instanceof WorkbookNotFoundException) {
        throw new SheafException(
            place
                + ": the formula needs another workbook ("
                + cause.getMessage()
                + "). Give it as linkedWorkbook.<name>, or set ignoreMissingLinkedWorkbooks=true.",
            e);
      }
      boolean isNew = written.contains(cell);
      if (isNew) {
        cell.setCellErrorValue(FormulaError.NA.getCode());
      }
      String why = cause.toString();
      context
          .warnings()
          .add(
              "formulas written without a fresh result",
              () ->
                  place
                      + ": the formula cannot be calculated here ("
                      + why
                      + "), so its stored result is "
                      + (isNew ? "#N/A" : "the old one")
                      + ". Open and save the workbook in Excel.");
    }
  }
}
