package dev.sheaf.workbook.poi;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ConcatEval;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.PercentEval;
import org.apache.poi.ss.formula.eval.RelationalOperationEval;
import org.apache.poi.ss.formula.eval.TwoOperandNumericOperation;
import org.apache.poi.ss.formula.eval.UnaryMinusEval;
import org.apache.poi.ss.formula.eval.UnaryPlusEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.functions.Function;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AddPtg;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.DividePtg;
import org.apache.poi.ss.formula.ptg.EqualPtg;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.GreaterEqualPtg;
import org.apache.poi.ss.formula.ptg.GreaterThanPtg;
import org.apache.poi.ss.formula.ptg.LessEqualPtg;
import org.apache.poi.ss.formula.ptg.LessThanPtg;
import org.apache.poi.ss.formula.ptg.MultiplyPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.NotEqualPtg;
import org.apache.poi.ss.formula.ptg.PercentPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.SubtractPtg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.jspecify.annotations.Nullable;

/**
 * Makes operators and functions work on each element of an array where Excel's do: in array
 * formulas and names, inside SUMPRODUCT and its kin, and on array constants. There POI's mostly
 * take one element, and give a wrong result in silence. They are replaced by calls of {@link
 * Elementwise}, which the engine finds here by name. So are the functions that {@link Criteria}
 * mends.
 */
final class Replacements implements UDFFinder {
  private static final Map<Ptg, Function> OPERATORS =
      Map.ofEntries(
          entry(AddPtg.instance, TwoOperandNumericOperation.AddEval),
          entry(SubtractPtg.instance, TwoOperandNumericOperation.SubtractEval),
          entry(MultiplyPtg.instance, TwoOperandNumericOperation.MultiplyEval),
          entry(DividePtg.instance, TwoOperandNumericOperation.DivideEval),
          entry(PowerPtg.instance, TwoOperandNumericOperation.PowerEval),
          entry(EqualPtg.instance, RelationalOperationEval.EqualEval),
          entry(NotEqualPtg.instance, RelationalOperationEval.NotEqualEval),
          entry(LessThanPtg.instance, RelationalOperationEval.LessThanEval),
          entry(LessEqualPtg.instance, RelationalOperationEval.LessEqualEval),
          entry(GreaterThanPtg.instance, RelationalOperationEval.GreaterThanEval),
          entry(GreaterEqualPtg.instance, RelationalOperationEval.GreaterEqualEval),
          entry(ConcatPtg.instance, ConcatEval.instance),
          entry(PercentPtg.instance, PercentEval.instance),
          entry(UnaryMinusPtg.instance, UnaryMinusEval.instance),
          entry(UnaryPlusPtg.instance, UnaryPlusEval.instance));

  private final Map<String, FreeRefFunction> byName = new HashMap<>();

  @Override
  public @Nullable FreeRefFunction findFunction(String name) {
    return byName.get(name);
  }

  Expression applyTo(Expression expression, boolean inArray) {
    Ptg token = expression.token();
    List<Expression> operands = new ArrayList<>();
    for (Expression operand : expression.operands()) {
      operands.add(applyTo(operand, inArray || takesArray(token, operands.size())));
    }
    Expression applied = new Expression(token, operands);
    boolean isReplaced =
        inArray
            || expression.contains(ArrayPtg.class::isInstance)
            || (Criteria.positionsIn(expression.function()).isPresent()
                && expression.contains(Criteria::startsInequality));
    return isReplaced ? elementwise(applied) : applied;
  }

  /** Without such a token, a formula that is no array formula has nothing to replace. */
  static boolean mayCallForReplacing(Ptg token) {
    return token instanceof ArrayPtg
        || Criteria.startsInequality(token)
        || (token instanceof AbstractFunctionPtg function
            && IntStream.range(0, function.getNumberOfOperands())
                .anyMatch(position -> takesArray(token, position)));
  }

  private static boolean takesArray(Ptg token, int position) {
    return token instanceof AbstractFunctionPtg function
        && switch (Tokens.functionOf(token)) {
          case "LOOKUP" -> position > 0;
          case "INDEX" -> position == 0;
          default -> function.getParameterClass(position) == Ptg.CLASS_ARRAY;
        };
  }

  private Expression elementwise(Expression call) {
    Ptg token = call.token();
    List<Expression> operands = call.operands();
    Function operator = OPERATORS.get(token);
    if (operator != null) {
      return callOf(
          token.getClass().getName(), new Elementwise(free(operator), position -> true), operands);
    }
    if (!(token instanceof AbstractFunctionPtg function) || operands.isEmpty()) {
      return call;
    }
    String name = call.function();
    if (function.isExternalFunction()) {
      FreeRefFunction newer = AggregatingUDFFinder.DEFAULT.findFunction(name);
      return singleValuesOf(name)
          .filter(positions -> newer != null)
          .map(
              positions ->
                  callOf(
                      name,
                      new Elementwise(Criteria.mend(name, newer), positions),
                      operands.subList(1, operands.size())))
          .orElse(call);
    }
    // Those that give references, IF among them, stay POI's.
    if (function.getDefaultOperandClass() == Ptg.CLASS_REF) {
      return call;
    }

    FreeRefFunction plain = free(FunctionEval.getBasicFunction(function.getFunctionIndex()));
    return callOf(
        name,
        name.equals("ROW") || name.equals("COLUMN")
            ? Elementwise.positions(plain, name.equals("ROW"))
            : new Elementwise(
                Criteria.mend(name, plain),
                position -> function.getParameterClass(position) == Ptg.CLASS_VALUE),
        operands);
  }

  /** Which arguments are one value each. Of the newer functions POI has no such record. */
  private static Optional<IntPredicate> singleValuesOf(String function) {
    return switch (function) {
      case "XLOOKUP", "XMATCH" -> Optional.of(position -> position == 0);
      case "IFERROR",
          "IFNA",
          "IFS",
          "SWITCH",
          "NUMBERVALUE",
          "ISEVEN",
          "ISODD",
          "MROUND",
          "QUOTIENT",
          "DAYS",
          "EDATE",
          "EOMONTH",
          "WEEKNUM",
          "YEARFRAC" ->
          Optional.of(position -> true);
      default -> Criteria.positionsIn(function);
    };
  }

  private static FreeRefFunction free(Function function) {
    return (arguments, context) ->
        function.evaluate(arguments, context.getRowIndex(), context.getColumnIndex());
  }

  /** The name has a space, so no formula or defined name can have it. */
  private Expression callOf(
      String operation, FreeRefFunction function, List<Expression> arguments) {
    String name = "each " + operation;
    byName.putIfAbsent(name, function);
    List<Expression> operands = new ArrayList<>(arguments);
    operands.add(0, new Expression(new NameXPxg(name), List.of()));
    return new Expression(FuncVarPtg.create(name, operands.size()), operands);
  }
}
