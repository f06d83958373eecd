package dev.sheaf.options;

import java.util.Locale;

/** What a cell with a formula gives. */
public enum FormulaCells {
  RESULT,
  UNFORMATTED,
  FORMULA;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
