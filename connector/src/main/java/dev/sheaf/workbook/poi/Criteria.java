package dev.sheaf.workbook.poi;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.StringPtg;

/**
 * COUNTIF and its kin. In Excel a number differs from every text, so it meets the criteria
 * "&lt;&gt;" and "&lt;&gt;n/a". POI lets only texts and blanks meet them, and is shown those in its
 * place.
 *
 * @param positions those of the criteria, each of which follows its range
 */
record Criteria(FreeRefFunction function, IntPredicate positions, boolean mayLackValues)
    implements FreeRefFunction {
  private static final String UNEQUAL = "<>";
  private static final Pattern NO_TEXT = Pattern.compile("(?i)true|false|#.*");

  /** Empty for a function that has no criteria. */
  static Optional<IntPredicate> positionsIn(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "COUNTIF", "COUNTIFS" -> position -> position % 2 == 1;
          case "SUMIF", "AVERAGEIF" -> position -> position == 1;
          case "SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS" ->
              position -> position > 0 && position % 2 == 0;
          default -> null;
        });
  }

  static FreeRefFunction mend(String name, FreeRefFunction function) {
    boolean mayLackValues = name.equals("SUMIF") || name.equals("AVERAGEIF");
    return positionsIn(name)
        .<FreeRefFunction>map(positions -> new Criteria(function, positions, mayLackValues))
        .orElse(function);
  }

  static boolean startsInequality(Ptg token) {
    return token instanceof StringPtg literal && literal.getValue().startsWith(UNEQUAL);
  }

  @Override
  public ValueEval evaluate(ValueEval[] arguments, OperationEvaluationContext context) {
    ValueEval[] shown = arguments.clone();
    if (mayLackValues && arguments.length == 2) {
      shown = Arrays.copyOf(arguments, 3);
      shown[2] = arguments[0];
    }
    for (int i = 1; i < arguments.length; i++) {
      if (positions.test(i)
          && arguments[i - 1] instanceof AreaEval range
          && arguments[i] instanceof StringEval criterion
          && criterion.getStringValue().startsWith(UNEQUAL)) {
        String other = criterion.getStringValue().substring(UNEQUAL.length());
        if (OperandResolver.parseDouble(other) == null && !NO_TEXT.matcher(other).matches()) {
          shown[i - 1] =
              withTextsOnly(
                  range, other.isEmpty() ? new StringEval("x") : BlankEval.instance, context);
        }
      }
    }
    return function.evaluate(shown, context);
  }

  private static ValueEval withTextsOnly(
      AreaEval range, ValueEval standIn, OperationEvaluationContext context) {
    return Elementwise.array(
        range.getHeight(),
        range.getWidth(),
        context,
        (row, column) -> {
          ValueEval value = range.getRelativeValue(row, column);
          return value instanceof StringEval || value instanceof BlankEval ? value : standIn;
        });
  }
}
