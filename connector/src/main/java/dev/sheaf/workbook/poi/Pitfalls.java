package dev.sheaf.workbook.poi;

import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.NamedFormula;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.StringPtg;

/** Turns away the formulas that POI's engine would get wrong in silence. */
final class Pitfalls {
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

  /**
   * These leave out the rows that a filter hides, but not those hidden by hand. POI counts both.
   */
  private static final Pattern SUBTOTAL_WITH_HIDDEN_ROWS =
      Pattern.compile("SUBTOTAL\\(\\s*+\\d\\d?\\s*+,", Pattern.CASE_INSENSITIVE);

  /** Excel takes such a criterion for a date, and POI for a text that no date matches. */
  private static final Pattern DATE_CRITERION =
      Pattern.compile("[<>=]++ *+\\d++([-/.]) *+\\w++\\1 *+\\d++.*+");

  private final GridBook book;
  private final DateSystem dates;

  Pitfalls(GridBook book, DateSystem dates) {
    this.book = book;
    this.dates = dates;
  }

  void checkCell(String text, Ptg[] tokens, Grid own) {
    Arrays.stream(tokens).forEach(this::check);
    if (SUBTOTAL_WITH_HIDDEN_ROWS.matcher(text).find()
        && Arrays.stream(tokens).anyMatch(token -> mayHaveFilteredRows(token, own))) {
      throw new CannotCalculate(
          CannotCalculate.Cause.FUNCTION, "uses SUBTOTAL over rows that a filter may hide");
    }
  }

  void checkName(NamedFormula name, Ptg[] tokens) {
    Arrays.stream(tokens).forEach(this::check);
    if (Arrays.stream(tokens).anyMatch(Pitfalls::isRelative)) {
      throw new CannotCalculate(
          CannotCalculate.Cause.OTHER,
          "uses the name " + name.name() + ", whose reference is relative");
    }
  }

  private void check(Ptg token) {
    String function = Tokens.functionOf(token);
    if (dates == DateSystem.FROM_1904 && CALENDAR_FUNCTIONS.contains(function)) {
      throw new CannotCalculate(
          CannotCalculate.Cause.FUNCTION,
          "uses " + function + ", which is not supported in the 1904 date system");
    }
    if (token instanceof StringPtg literal
        && DATE_CRITERION.matcher(literal.getValue()).matches()) {
      throw new CannotCalculate(
          CannotCalculate.Cause.FUNCTION,
          "has the criterion \"" + literal.getValue() + "\", whose date is text");
    }
  }

  private boolean mayHaveFilteredRows(Ptg token, Grid own) {
    if (!(token instanceof AreaPtgBase area)) {
      return false;
    }
    int position =
        token instanceof Pxg other
            ? book.getSheetIndex(other.getSheetName())
            : own.sheet().position();
    return position >= 0
        && book.getSheet(position).hasHiddenRow(area.getFirstRow(), area.getLastRow())
        && book.hasFilter(position);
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
