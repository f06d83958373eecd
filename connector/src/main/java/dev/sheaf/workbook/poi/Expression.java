package dev.sheaf.workbook.poi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.ParenthesisPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;

/** A formula's tokens as a tree, without those that only speed up the engine. */
record Expression(Ptg token, List<Expression> operands) {
  static Expression of(Ptg[] tokens) {
    List<Expression> stack = new ArrayList<>();
    for (Ptg token : tokens) {
      boolean encloses =
          token instanceof ParenthesisPtg || (token instanceof AttrPtg sum && sum.isSum());
      if (encloses || !isHint(token)) {
        int count =
            token instanceof OperationPtg operation
                ? operation.getNumberOfOperands()
                : encloses ? 1 : 0;
        List<Expression> top = stack.subList(stack.size() - count, stack.size());
        Expression made =
            token instanceof UnaryMinusPtg
                ? top.get(0).negated()
                : new Expression(token, List.copyOf(top));
        top.clear();
        stack.add(made);
      }
    }
    return stack.get(0);
  }

  private static boolean isHint(Ptg token) {
    return token instanceof ControlPtg
        || token instanceof MemFuncPtg
        || token instanceof MemAreaPtg;
  }

  /** In Excel a sign binds more tightly than a power, so -2^2 is 4. POI's parser makes it -4. */
  private Expression negated() {
    return token instanceof PowerPtg
        ? new Expression(token, List.of(operands.get(0).negated(), operands.get(1)))
        : new Expression(UnaryMinusPtg.instance, List.of(this));
  }

  boolean contains(Predicate<Ptg> wanted) {
    boolean found = wanted.test(token);
    for (Expression operand : operands) {
      found |= operand.contains(wanted);
    }
    return found;
  }

  /**
   * The name of the function that this calls, or nothing. A newer function's is its first operand.
   */
  String function() {
    boolean isNewer = token instanceof AbstractFunctionPtg call && call.isExternalFunction();
    return Tokens.functionOf(isNewer ? operands.get(0).token() : token);
  }

  /** The tokens in the order in which the engine takes them. */
  List<Ptg> tokens() {
    List<Ptg> tokens = new ArrayList<>();
    addTokensTo(tokens);
    return tokens;
  }

  private void addTokensTo(List<Ptg> tokens) {
    operands.forEach(operand -> operand.addTokensTo(tokens));
    tokens.add(token);
  }
}
