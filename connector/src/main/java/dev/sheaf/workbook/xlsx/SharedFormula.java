package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.CellAddress;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A formula that is written once for many cells. It is moved as text: POI's parser would reject
 * newer syntax, and respell table references and spaces.
 */
public record SharedFormula(String text, int row, int column) {
  private static final String COLUMN = "\\$?[A-Za-z]{1,3}";
  private static final String ROW = "\\$?[0-9]{1,7}";
  private static final String WORD = "[\\p{L}\\p{M}\\p{N}_.\\\\?$]";
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?:"
              + COLUMN
              + ROW
              + "(?::"
              + COLUMN
              + ROW
              + ")?|"
              + COLUMN
              + ":"
              + COLUMN
              + "|"
              + ROW
              + ":"
              + ROW
              + ")"
              + "(?!"
              + WORD
              + "|[(\\[!]|:"
              + WORD
              + "++(?<!#REF)!)");
  private static final Pattern NAME = Pattern.compile(WORD + "++");
  private static final Pattern COORDINATE = Pattern.compile("(\\$?)(?:([A-Za-z]+)|([0-9]+))");

  /** The formula as it stands in another cell. */
  public String at(int otherRow, int otherColumn) {
    return rewrite(
        text, reference -> move(reference.group(), otherRow - row, otherColumn - column));
  }

  /** Makes the ranges of a formula's own sheet that end in one row end in another. */
  public static String extend(String formula, int lastRow, int newLastRow) {
    return rewrite(
        formula,
        reference ->
            formula.startsWith("!", reference.start() - 1)
                ? reference.group()
                : reference
                    .group()
                    .replaceFirst(
                        "(:" + COLUMN + "\\$?)" + (lastRow + 1) + "$", "$1" + (newLastRow + 1)));
  }

  private static String rewrite(String text, Function<Matcher, String> change) {
    StringBuilder moved = new StringBuilder();
    Matcher reference = REFERENCE.matcher(text);
    Matcher name = NAME.matcher(text);
    for (int start = 0, end; start < text.length(); start = end) {
      if (!name.region(start, text.length()).lookingAt()) {
        end = endOfOther(text, start);
        moved.append(text, start, end);
      } else if (reference.region(start, text.length()).lookingAt()) {
        end = reference.end();
        moved.append(change.apply(reference));
      } else {
        end = name.end();
        moved.append(text, start, end);
      }
    }
    return moved.toString();
  }

  /** Passes a string, a quoted sheet name, a table's brackets or a single sign. */
  private static int endOfOther(String text, int start) {
    char first = text.charAt(start);
    if (first == '"' || first == '\'') {
      int close = text.indexOf(first, start + 1);
      return close < 0 ? text.length() : close + 1;
    }
    int end = start + 1;
    for (int open = first == '[' ? 1 : 0; open > 0 && end < text.length(); end++) {
      switch (text.charAt(end)) {
        case '[' -> open++;
        case ']' -> open--;
        case '\'' -> end++;
        default -> {}
      }
    }
    return Math.min(end, text.length());
  }

  /** A reference that leaves the grid comes back in at the other side, as in Excel. */
  private static String move(String reference, int rows, int columns) {
    StringBuilder moved = new StringBuilder();
    Matcher part = COORDINATE.matcher(reference);
    while (part.find()) {
      boolean isColumn = part.group(2) != null;
      int index =
          isColumn ? CellAddress.column(part.group(2)) : Integer.parseInt(part.group(3)) - 1;
      int size = isColumn ? CellAddress.MAX_COLUMNS : CellAddress.MAX_ROWS;
      if (index < 0 || index >= size) {
        // Past the grid it is a name, such as YTD2024.
        return reference;
      }
      if (part.group(1).isEmpty()) {
        int target = Math.floorMod(index + (isColumn ? columns : rows), size);
        part.appendReplacement(
            moved, isColumn ? CellAddress.letters(target) : String.valueOf(target + 1));
      }
    }
    return part.appendTail(moved).toString();
  }
}
