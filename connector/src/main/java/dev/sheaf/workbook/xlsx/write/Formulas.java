package dev.sheaf.workbook.xlsx.write;

import dev.sheaf.workbook.CellAddress;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adjusts the A1 references in a formula's text. */
final class Formulas {
  /** Texts, quoted sheet names and the brackets of table references, in which nothing is a cell. */
  private static final String OPAQUE = "\"[^\"]*+\"|'[^']*+'|\\[(?:[^\\[\\]']++|'.)*+\\]";

  private static final String COLUMN = "\\$?[A-Z]{1,3}";
  private static final String ROW = "\\$?[0-9]{1,7}";
  private static final String CELL = COLUMN + ROW;
  private static final Pattern TOKEN =
      Pattern.compile(
          OPAQUE
              + "|(?<![\\p{L}\\p{N}_.$\\\\])("
              + CELL
              + "(?::"
              + CELL
              + ")?|"
              + COLUMN
              + ":"
              + COLUMN
              + "|"
              + ROW
              + ":"
              + ROW
              + ")(?![\\p{L}\\p{N}_.(!\\[])");
  private static final Pattern COORDINATE = Pattern.compile("(\\$?)(?:([A-Z]+)|([0-9]+))");

  private Formulas() {}

  /** The formula as Excel would copy it to a cell that lies so far away. */
  static String shift(String formula, int rows, int columns) {
    return rewrite(
        formula,
        token ->
            COORDINATE
                .matcher(token.group())
                .replaceAll(
                    part -> {
                      if (!part.group(1).isEmpty()) {
                        return Matcher.quoteReplacement(part.group());
                      }
                      return part.group(2) != null
                          ? CellAddress.letters(
                              Math.floorMod(
                                  CellAddress.column(part.group(2)) + columns,
                                  CellAddress.MAX_COLUMNS))
                          : Integer.toString(
                              Math.floorMod(
                                      Integer.parseInt(part.group(3)) - 1 + rows,
                                      CellAddress.MAX_ROWS)
                                  + 1);
                    }));
  }

  /** Makes the ranges of the formula's own sheet that end in one row end in another. */
  static String extend(String formula, int lastRow, int newLastRow) {
    return rewrite(
        formula,
        token ->
            token.start() > 0 && formula.charAt(token.start() - 1) == '!'
                ? token.group()
                : token
                    .group()
                    .replaceFirst(
                        "(:" + COLUMN + "\\$?)" + (lastRow + 1) + "$", "$1" + (newLastRow + 1)));
  }

  private static String rewrite(String formula, Function<MatchResult, String> reference) {
    return TOKEN
        .matcher(formula)
        .replaceAll(
            token ->
                Matcher.quoteReplacement(
                    token.group(1) == null ? token.group() : reference.apply(token)));
  }
}
