package dev.sheaf.workbook.poi;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.Formula;
import dev.sheaf.workbook.NamedFormula;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.BoolPtg;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;

/** Parses formulas into the tokens from which POI's engine gets Excel's results. */
final class Tokens {

  private final GridBook book;
  private final Replacements replacements;
  private final Pitfalls pitfalls;
  private final double now;
  private final Map<NamedFormula, Ptg[]> ofNames = new HashMap<>();

  Tokens(GridBook book, Replacements replacements, DateSystem dates, Options options) {
    this.replacements = replacements;
    this.book = book;
    pitfalls = new Pitfalls(book, dates);
    ZoneId zone = options.find(ReadOptions.TIME_ZONE).orElse(ZoneOffset.UTC);
    now = dates.toSerial(LocalDateTime.now(zone).toInstant(ZoneOffset.UTC).toEpochMilli());
  }

  Ptg[] of(GridCell cell) {
    if (cell.state != GridCell.State.RUNNING) {
      // IF(TRUE,value,SUBTOTAL(9,0)): it still shows as a subtotal, but needs no other cell.
      return new Ptg[] {
        BoolPtg.valueOf(true),
        new NumberPtg(cell.getNumericCellValue()),
        new IntPtg(9),
        new IntPtg(0),
        FuncVarPtg.create("SUBTOTAL", 2),
        FuncVarPtg.create("IF", 3)
      };
    }
    Formula formula = Objects.requireNonNull(cell.formula);
    Ptg[] tokens =
        parse(
            formula.text(),
            formula.array() == null ? FormulaType.CELL : FormulaType.ARRAY,
            cell.grid.sheet().position(),
            cell.getRowIndex());
    pitfalls.checkCell(formula.text(), tokens, cell.grid);
    cell.isSubtotal = Arrays.stream(tokens).anyMatch(token -> functionOf(token).equals("SUBTOTAL"));
    return mend(tokens, formula.array() != null);
  }

  Ptg[] of(NamedFormula name) {
    return ofNames.computeIfAbsent(
        name,
        unused -> {
          Ptg[] tokens = parse(name.text(), FormulaType.NAMEDRANGE, name.scope(), -1);
          pitfalls.checkName(name, tokens);
          return mend(tokens, true);
        });
  }

  private Ptg[] parse(String text, FormulaType type, int sheet, int row) {
    if (text.isEmpty()) {
      throw new CannotCalculate(
          CannotCalculate.Cause.OTHER, "is stored in a form that cannot be read");
    }
    Ptg[] tokens = FormulaParser.parse(text, book, type, sheet, row);
    for (int i = 0; i < tokens.length; i++) {
      String function = functionOf(tokens[i]);
      if (function.equals("NOW") || function.equals("TODAY")) {
        tokens[i] = new NumberPtg(function.equals("NOW") ? now : Math.floor(now));
      }
    }
    return tokens;
  }

  /**
   * The tree lacks the jumps that spare the unused branch of an IF, so it serves only if it must.
   */
  private Ptg[] mend(Ptg[] tokens, boolean isArray) {
    boolean hasSignedPower =
        IntStream.range(1, tokens.length)
            .anyMatch(i -> tokens[i - 1] instanceof PowerPtg && tokens[i] instanceof UnaryMinusPtg);
    if (!hasSignedPower
        && !isArray
        && Arrays.stream(tokens).noneMatch(Replacements::mayCallForReplacing)) {
      return tokens;
    }
    Expression parsed = Expression.of(tokens);
    Expression mended = replacements.applyTo(parsed, isArray);
    return hasSignedPower || !mended.equals(parsed) ? mended.tokens().toArray(Ptg[]::new) : tokens;
  }

  /** The name of the function that a token calls, or nothing. */
  static String functionOf(Ptg token) {
    if (token instanceof NameXPxg name) {
      return name.getNameName().toUpperCase(Locale.ROOT).replace("_XLFN.", "");
    }
    return token instanceof AbstractFunctionPtg function ? function.getName() : "";
  }
}
