package dev.sheaf.workbook.poi;

import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Formula;
import dev.sheaf.workbook.Place;
import java.util.Objects;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/**
 * A cell as POI's formula engine sees it. A formula is calculated when its type is first asked for,
 * and from then on passes for a constant.
 */
final class GridCell implements EvaluationCell {
  enum State {
    WAITING,
    RUNNING,
    CALCULATED,
    KEPT
  }

  final Grid grid;
  final @Nullable Formula formula;
  private final int row;
  private final int column;

  State state;

  /** The stored value until the formula is calculated. Null if there is none that POI can use. */
  @Nullable ValueEval value;

  /** SUBTOTAL leaves out the cells that are subtotals themselves. */
  boolean isSubtotal;

  /** Makes POI take the cell as the formula that it is to calculate. */
  boolean isEntry;

  GridCell(Grid grid, int row, int column, @Nullable Formula formula, @Nullable ValueEval value) {
    this.grid = grid;
    this.row = row;
    this.column = column;
    this.formula = formula;
    this.value = value;
    state = formula == null ? State.KEPT : State.WAITING;
  }

  Place place() {
    return grid.place().cell(row, column);
  }

  @Override
  public CellType getCellType() {
    if (isEntry) {
      isEntry = false;
      return CellType.FORMULA;
    }
    grid.calculator().demand(this);
    return isSubtotal && value instanceof NumberEval
        ? CellType.FORMULA
        : getCachedFormulaResultType();
  }

  @Override
  public CellType getCachedFormulaResultType() {
    if (value instanceof NumberEval) {
      return CellType.NUMERIC;
    }
    if (value instanceof StringEval) {
      return CellType.STRING;
    }
    return value instanceof BoolEval
        ? CellType.BOOLEAN
        : value instanceof ErrorEval ? CellType.ERROR : CellType.BLANK;
  }

  @Override
  public double getNumericCellValue() {
    return ((NumberEval) Objects.requireNonNull(value)).getNumberValue();
  }

  @Override
  public String getStringCellValue() {
    return ((StringEval) Objects.requireNonNull(value)).getStringValue();
  }

  @Override
  public boolean getBooleanCellValue() {
    return ((BoolEval) Objects.requireNonNull(value)).getBooleanValue();
  }

  @Override
  public int getErrorCellValue() {
    return ((ErrorEval) Objects.requireNonNull(value)).getErrorCode();
  }

  @Override
  public boolean isPartOfArrayFormulaGroup() {
    return formula != null && formula.array() != null;
  }

  @Override
  public CellRangeAddress getArrayFormulaRange() {
    CellRange array = Objects.requireNonNull(Objects.requireNonNull(formula).array());
    return new CellRangeAddress(
        array.firstRow(), array.lastRow(), array.firstColumn(), array.lastColumn());
  }

  @Override
  public Object getIdentityKey() {
    return this;
  }

  @Override
  public EvaluationSheet getSheet() {
    return grid;
  }

  @Override
  public int getRowIndex() {
    return row;
  }

  @Override
  public int getColumnIndex() {
    return column;
  }
}
