package dev.sheaf.workbook;

import org.apache.poi.ss.usermodel.FormulaError;

/** The errors of cells, which the binary formats store as numbers. */
public final class ErrorCodes {
  private static final int GETTING_DATA = 0x2B;

  private ErrorCodes() {}

  public static Utf8 text(int code) {
    if (FormulaError.isValidCode(code)) {
      return Utf8.of(FormulaError.forInt(code).getString());
    }
    return Utf8.of(code == GETTING_DATA ? "#GETTING_DATA" : "#ERROR" + code + "!");
  }
}
