package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.IsoDates;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;

/**
 * Gathers the pieces of one {@code <c>} element, from either lane, and adds what they mean to a
 * row.
 */
final class CellDecoder {
  /** The {@code t} attribute. */
  enum Declared {
    NUMBER,
    SHARED_STRING,
    STRING,
    BOOLEAN,
    ERROR,
    DATE;

    /** An unknown type counts as a number: if the value is none, its text is kept as malformed. */
    static Declared of(String attribute) {
      return switch (attribute) {
        case "s" -> SHARED_STRING;
        case "str", "inlineStr" -> STRING;
        case "b" -> BOOLEAN;
        case "e" -> ERROR;
        case "d" -> DATE;
        default -> NUMBER;
      };
    }
  }

  private final SheetContext sheet;
  private final boolean recalculatesOnLoad;
  private final Utf8Builder value = new Utf8Builder();
  private final Utf8Builder inline = new Utf8Builder();
  private final Utf8 view = new Utf8();
  private boolean hasValue;
  private boolean hasInline;
  private boolean hasFormula;
  private int placeholders;
  private int firstPlaceholderColumn;

  CellDecoder(SheetContext sheet, boolean recalculatesOnLoad) {
    this.sheet = sheet;
    this.recalculatesOnLoad = recalculatesOnLoad;
  }

  /** Forgets an attempt at a row. */
  void startRow() {
    placeholders = 0;
  }

  void startCell() {
    hasValue = false;
    hasInline = false;
    hasFormula = false;
  }

  void sawFormula() {
    hasFormula = true;
  }

  /** Takes the text of {@code <v>}. */
  Utf8Builder value() {
    hasValue = true;
    return value.clear();
  }

  /** Takes the text of {@code <is>}. */
  Utf8Builder inline() {
    hasInline = true;
    return inline.clear();
  }

  void addCell(SheetRow row, int column, int style, Declared type) {
    boolean valueIsBlank = !hasValue || value.view(view).trimStart().trimEnd().isEmpty();
    if (hasInline && (inline.length() > 0 || valueIsBlank)) {
      row.addText(column, style, inline.view(view));
    } else if (hasValue && type == Declared.STRING) {
      XlsxText.unescapeFrom(value, 0);
      row.addText(column, style, value.view(view));
    } else if (!valueIsBlank) {
      addValue(row, column, style, type);
    } else if (hasFormula) {
      row.addUncalculated(column, style);
    }
  }

  private void addValue(SheetRow row, int column, int style, Declared type) {
    switch (type) {
      case SHARED_STRING -> row.addSharedText(column, style, stringIndex(row, column));
      case ERROR -> row.addError(column, style, view);
      case DATE -> IsoDates.add(row, column, style, sheet.styles(), view);
      case BOOLEAN -> row.addUnparsedBoolean(column, style, view);
      default -> {
        row.addUnparsedNumber(column, style, view);
        if (hasFormula) {
          row.markResult(column);
        }
        if (hasFormula
            && recalculatesOnLoad
            && view.length() == 1
            && view.bytes()[view.start()] == '0'
            && placeholders++ == 0) {
          firstPlaceholderColumn = column;
        }
      }
    }
  }

  private int stringIndex(SheetRow row, int column) {
    try {
      return Integer.parseInt(view.toString());
    } catch (NumberFormatException e) {
      throw sheet
          .place()
          .cell(row.index(), column)
          .damaged("the cell's shared string number is not a number", e);
    }
  }

  /** XlsxWriter caches 0 for every formula and asks Excel to recalculate on opening. */
  void finishRow(SheetRow row) {
    for (; placeholders > 0; placeholders--) {
      sheet
          .warnings()
          .add(
              "formulas with a doubtful 0",
              () ->
                  sheet.place().cell(row.index(), firstPlaceholderColumn)
                      + ": the formula's stored result is 0 and the workbook asks to be"
                      + " recalculated, so it may never have been calculated. Calculate it with"
                      + " evaluateFormulas=true, or open and save the file in Excel.");
    }
  }
}
