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
import java.util.Set;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.BoolPtg;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;

/** Parses formulas for POI's engine, and turns away those that it would get wrong in silence. */
final class Tokens {
  /** The engine counts days from 1900 whatever the workbook says. */
  private static final Set<String> CALENDAR_FUNCTIONS =
      Set.of(
          "DATE",
          "DATEVALUE",
          "DAY",
          "DAYS",
          "DAYS360",
          "EDATE",
          "EOMONTH",
          "MONTH",
          "NETWORKDAYS",
          "TEXT",
          "WEEKDAY",
          "WEEKNUM",
          "WORKDAY",
          "WORKDAY.INTL",
          "YEAR",
          "YEARFRAC");

  private final FormulaParsingWorkbook book;
  private final DateSystem dates;
  private final double now;
  private final Map<NamedFormula, Ptg[]> ofNames = new HashMap<>();

  Tokens(FormulaParsingWorkbook book, DateSystem dates, Options options) {
    this.book = book;
    this.dates = dates;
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
    cell.isSubtotal = Arrays.stream(tokens).anyMatch(token -> functionOf(token).equals("SUBTOTAL"));
    return tokens;
  }

  Ptg[] of(NamedFormula name) {
    return ofNames.computeIfAbsent(
        name,
        unused -> {
          Ptg[] tokens = parse(name.text(), FormulaType.NAMEDRANGE, name.scope(), -1);
          if (Arrays.stream(tokens).anyMatch(Tokens::isRelative)) {
            throw new CannotCalculate(
                CannotCalculate.Cause.OTHER,
                "uses the name " + name.name() + ", whose reference is relative");
          }
          return tokens;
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
      if (dates == DateSystem.FROM_1904 && CALENDAR_FUNCTIONS.contains(function)) {
        throw new CannotCalculate(
            CannotCalculate.Cause.FUNCTION,
            "uses " + function + ", which is not supported in the 1904 date system");
      }
      if (function.equals("NOW") || function.equals("TODAY")) {
        tokens[i] = new NumberPtg(function.equals("NOW") ? now : Math.floor(now));
      }
    }
    return tokens;
  }

  private static String functionOf(Ptg token) {
    if (token instanceof NameXPxg name) {
      return name.getNameName().toUpperCase(Locale.ROOT).replace("_XLFN.", "");
    }
    return token instanceof AbstractFunctionPtg function ? function.getName() : "";
  }

  /** A whole row or column has no second coordinate, whatever its flags say. */
  private static boolean isRelative(Ptg token) {
    if (token instanceof AreaPtgBase area) {
      boolean allRows = area.getFirstRow() == 0 && (area.getLastRow() & 0xFFFF) == 0xFFFF;
      boolean allColumns = area.getFirstColumn() == 0 && (area.getLastColumn() & 0xFF) == 0xFF;
      return (!allRows && (area.isFirstRowRelative() || area.isLastRowRelative()))
          || (!allColumns && (area.isFirstColRelative() || area.isLastColRelative()));
    }
    return token instanceof RefPtgBase cell && (cell.isRowRelative() || cell.isColRelative());
  }
}
