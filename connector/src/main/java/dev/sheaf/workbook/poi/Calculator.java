package dev.sheaf.workbook.poi;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Workbook;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NotImplementedFunctionException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/**
 * Calculates each formula once, on demand. POI's engine gets one formula at a time, and the order
 * is kept here, so that a long chain needs no deep stack and one failure does not spread.
 */
final class Calculator {
  /** A chain that goes deeper is put off until its far end has been calculated. */
  private static final int MOST_NESTED = 24;

  /** POI's TEXT uses one formatter for all threads. */
  private static final Object TEXT_LOCK = new Object();

  private static final Pattern USES_TEXT = Pattern.compile("TEXT\\(", Pattern.CASE_INSENSITIVE);

  /** A longer result is an error in Excel. */
  private static final int MOST_CHARACTERS = 32_767;

  private final Workbook book;
  private final ReadContext context;
  private final Budget memory;
  private final LinkedSheets linked;
  private final GridBook grids;
  private final List<WorkbookEvaluator> engines = new ArrayList<>();

  /** Each of these waits for the one after it. */
  private final List<GridCell> running = new ArrayList<>();

  private int nested;

  /** Must reach the top, even through a function of POI's that catches it. */
  private @Nullable RuntimeException interruption;

  private static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooDeep() {
      super(null, null, false, false);
    }
  }

  Calculator(Workbook book, LinkedWorkbooks others, ReadContext context) {
    linked = new LinkedSheets(others, book.sheets().size());
    this.book = book;
    this.context = context;
    memory = new Budget(Limits.workbookMemory(context.options()), context.place());
    grids = new GridBook(book, linked, context.options(), this::load);
  }

  Grid grid(Sheet sheet) {
    return grids.getSheet(sheet.position());
  }

  private Grid load(Sheet sheet) {
    Grid grid = new Grid(sheet, context.place().sheet(sheet.name()), this, memory);
    if (!sheet.isWorksheet()) {
      throw new CannotCalculate(
          CannotCalculate.Cause.OTHER, "refers to a tab that is no worksheet");
    }
    try (DetailCursor cursor =
        linked.holds(sheet.position())
            ? linked.open(sheet)
            : book.open(sheet, Set.of(Detail.FORMULA))) {
      if (cursor.missing().contains(Detail.FORMULA)) {
        throw grid.place()
            .failure(
                "the formulas of this file cannot be recalculated, only those of xlsx and of"
                    + " well-formed Excel 97-2003 files. Save it as xlsx, or read the stored"
                    + " results with evaluateFormulas=false.");
      }
      grid.load(cursor);
    } catch (RuntimeException e) {
      interruption = e;
      throw e;
    }
    return grid;
  }

  /** Settles a cell's formula, if it has one: afterwards it is calculated or kept. */
  void settle(GridCell cell) {
    if (cell.state != GridCell.State.WAITING) {
      return;
    }
    start(cell);
    while (!running.isEmpty()) {
      try {
        run(running.get(running.size() - 1));
      } catch (TooDeep e) {
        interruption = null;
      }
    }
  }

  /** The formula that is running needs this cell's value. */
  void demand(GridCell cell) {
    rethrowInterruption();
    if (cell.state == GridCell.State.RUNNING) {
      CannotCalculate circle =
          new CannotCalculate(CannotCalculate.Cause.CIRCLE, "is part of a circular reference");
      running
          .subList(running.lastIndexOf(cell), running.size())
          .forEach(member -> keep(member, circle));
    } else if (cell.state == GridCell.State.WAITING) {
      start(cell);
      if (nested == MOST_NESTED) {
        interruption = new TooDeep();
        throw interruption;
      }
      run(cell);
    }
    if (cell.value == null) {
      keep(
          running.get(running.size() - 1),
          new CannotCalculate(
              CannotCalculate.Cause.INPUT,
              "uses " + cell.place().inside() + ", which has no result"));
    }
  }

  private void start(GridCell cell) {
    cell.state = GridCell.State.RUNNING;
    running.add(cell);
  }

  private void run(GridCell cell) {
    if (cell.state == GridCell.State.RUNNING) {
      try {
        ValueEval result = PoiLocale.fixedFor(() -> evaluate(cell));
        rethrowInterruption();
        accept(cell, result);
      } catch (SheafException | java.io.UncheckedIOException e) {
        interruption = e;
        throw e;
      } catch (RuntimeException | StackOverflowError e) {
        rethrowInterruption();
        // After an overflow, what this formula was waiting for has not been taken off.
        List<GridCell> above = running.subList(running.lastIndexOf(cell) + 1, running.size());
        above.forEach(waiting -> keep(waiting, explain(e)));
        above.clear();
        keep(cell, explain(e));
      }
    }
    running.remove(running.size() - 1);
  }

  private ValueEval evaluate(GridCell cell) {
    if (engines.size() == nested) {
      engines.add(new WorkbookEvaluator(grids, IStabilityClassifier.TOTALLY_IMMUTABLE, null));
    }
    WorkbookEvaluator engine = engines.get(nested++);
    cell.isEntry = true;
    try {
      if (USES_TEXT.matcher(Objects.requireNonNull(cell.formula).text()).find()) {
        synchronized (TEXT_LOCK) {
          return engine.evaluate(cell);
        }
      }
      return engine.evaluate(cell);
    } finally {
      nested--;
      cell.isEntry = false;
      engine.clearAllCachedResultValues();
    }
  }

  private void accept(GridCell cell, ValueEval result) {
    if (result instanceof ErrorEval error && error.getErrorCode() < 0) {
      keep(
          cell,
          new CannotCalculate(
              CannotCalculate.Cause.FUNCTION, "uses a function in a way that is not supported"));
    }
    if (cell.state != GridCell.State.RUNNING) {
      return;
    }
    if (result instanceof ErrorEval error && hasRealValue(cell)) {
      // POI answers some arguments that Excel accepts with an error, such as dates in other
      // spellings.
      context
          .warnings()
          .add(
              "formulas that turn into errors",
              () ->
                  cell.place()
                      + ": evaluateFormulas gives "
                      + error.getErrorString()
                      + " where the file stores a value. Check the cell in Excel, or read the"
                      + " stored result with evaluateFormulas=false.");
    }
    cell.state = GridCell.State.CALCULATED;
    cell.value = result;
    if (result instanceof NumberEval number && !Double.isFinite(number.getNumberValue())) {
      cell.value = ErrorEval.NUM_ERROR;
    } else if (result instanceof StringEval text
        && text.getStringValue().length() > MOST_CHARACTERS) {
      cell.value = ErrorEval.VALUE_INVALID;
    } else if (result instanceof StringEval text) {
      memory.spend(2L * text.getStringValue().length());
    }
  }

  /** Programs that do not calculate store a 0. */
  private static boolean hasRealValue(GridCell cell) {
    return cell.value instanceof NumberEval number
        ? number.getNumberValue() != 0
        : cell.value instanceof StringEval || cell.value instanceof BoolEval;
  }

  private void rethrowInterruption() {
    if (interruption != null) {
      throw interruption;
    }
  }

  private static CannotCalculate explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof CannotCalculate known) {
        return known;
      }
      if (cause instanceof NotImplementedFunctionException lacking) {
        return new CannotCalculate(
            CannotCalculate.Cause.FUNCTION,
            "uses the function "
                + lacking.getFunctionName().replace("_xlfn.", "")
                + ", which is not supported");
      }
    }
    return new CannotCalculate(
        CannotCalculate.Cause.OTHER,
        failure instanceof StackOverflowError
            ? "is nested too deeply"
            : "is not understood (" + failure.getMessage() + ")");
  }

  private void keep(GridCell cell, CannotCalculate why) {
    if (cell.state == GridCell.State.RUNNING) {
      cell.state = GridCell.State.KEPT;
      context
          .warnings()
          .add(
              why.kind.plural,
              () ->
                  cell.place()
                      + ": the formula "
                      + why.getMessage()
                      + ", so evaluateFormulas "
                      + (cell.value == null
                          ? "leaves it null"
                          : "keeps its stored result, also for the formulas that use it")
                      + ". To be sure of the value, open and save the file in Excel.");
    }
  }
}
