package dev.sheaf.workbook.poi;

import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;

/**
 * Applies an operation to each element where it is given an array in place of one value.
 *
 * @param takesOneValue by the argument's position
 */
record Elementwise(FreeRefFunction operation, IntPredicate takesOneValue)
    implements FreeRefFunction {
  /** A whole column. */
  private static final int MOST_ELEMENTS = 1 << 20;

  @Override
  public ValueEval evaluate(ValueEval[] arguments, OperationEvaluationContext context) {
    int height = 1;
    int width = 1;
    for (int i = 0; i < arguments.length; i++) {
      if (takesOneValue.test(i) && arguments[i] instanceof AreaEval area) {
        height = Math.max(height, area.getHeight());
        width = Math.max(width, area.getWidth());
      }
    }
    if (height == 1 && width == 1) {
      return operation.evaluate(arguments, context);
    }
    return array(
        height,
        width,
        context,
        (row, column) -> operation.evaluate(elementsAt(arguments, row, column), context));
  }

  /** An array of one row or column repeats to fit the others. */
  private ValueEval[] elementsAt(ValueEval[] arguments, int row, int column) {
    ValueEval[] elements = arguments.clone();
    for (int i = 0; i < arguments.length; i++) {
      if (takesOneValue.test(i) && arguments[i] instanceof AreaEval area) {
        int ownRow = area.getHeight() == 1 ? 0 : row;
        int ownColumn = area.getWidth() == 1 ? 0 : column;
        elements[i] =
            ownRow < area.getHeight() && ownColumn < area.getWidth()
                ? area.getRelativeValue(ownRow, ownColumn)
                : ErrorEval.NA;
      }
    }
    return elements;
  }

  /** ROW or COLUMN, which give the position of each row or column of a range. */
  static FreeRefFunction positions(FreeRefFunction plain, boolean ofRows) {
    return (arguments, context) -> {
      if (!(arguments[0] instanceof AreaEval area)) {
        return plain.evaluate(arguments, context);
      }
      int first = 1 + (ofRows ? area.getFirstRow() : area.getFirstColumn());
      return array(
          ofRows ? area.getHeight() : 1,
          ofRows ? 1 : area.getWidth(),
          context,
          (row, column) -> new NumberEval(first + row + column));
    };
  }

  /** The array starts at the formula's cell, so that one cell alone shows its first element. */
  static ValueEval array(
      int height,
      int width,
      OperationEvaluationContext context,
      BiFunction<Integer, Integer, ValueEval> elementAt) {

    if ((long) height * width > MOST_ELEMENTS) {
      throw new CannotCalculate(
          CannotCalculate.Cause.OTHER, "makes an array of over " + MOST_ELEMENTS + " elements");
    }
    ValueEval[] elements = new ValueEval[height * width];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = valueOf(elementAt.apply(i / width, i % width));
    }
    int top = context.getRowIndex();
    int left = context.getColumnIndex();
    return new CacheAreaEval(top, left, top + height - 1, left + width - 1, elements);
  }

  private static ValueEval valueOf(ValueEval result) {
    if (result instanceof RefEval cell) {
      return cell.getInnerValueEval(cell.getFirstSheetIndex());
    }
    return result instanceof AreaEval area ? area.getRelativeValue(0, 0) : result;
  }
}
