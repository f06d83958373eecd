package dev.sheaf.workbook.text;

import dev.sheaf.options.FormulaCells;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8Builder;
import java.math.BigDecimal;

/** Display text, but for the numbers that the options want with all their digits. */
final class UnroundedText implements NumberText {
  private final DisplayText display;
  private final boolean generalIsPlain;
  private final boolean resultsAreUnformatted;

  private UnroundedText(
      DisplayText display, boolean generalIsPlain, boolean resultsAreUnformatted) {
    this.display = display;
    this.generalIsPlain = generalIsPlain;
    this.resultsAreUnformatted = resultsAreUnformatted;
  }

  static NumberText over(DisplayText display, Options options) {
    boolean plain = options.get(ReadOptions.USE_PLAIN_NUMBER_FORMAT);
    boolean results = options.get(ReadOptions.FORMULA_CELLS) == FormulaCells.UNFORMATTED;
    return plain || results ? new UnroundedText(display, plain, results) : display;
  }

  @Override
  public void append(SheetRow row, int cell, Utf8Builder out) {
    if (resultsAreUnformatted
        && row.isResult(cell)
        && row.meaning(cell) == CellFormat.Kind.NUMBER) {
      out.append(Double.toString(row.number(cell)));
    } else if (generalIsPlain && isGeneral(row.format(cell).code())) {
      out.append(BigDecimal.valueOf(row.number(cell)).stripTrailingZeros().toPlainString());
    } else {
      display.append(row, cell, out);
    }
  }

  private static boolean isGeneral(String code) {
    return code.equalsIgnoreCase("General") || code.equals("@");
  }
}
