package dev.sheaf.options;

import java.util.Locale;

/** What a write does to a sheet that the workbook or template already has. */
public enum IfSheetExists {
  APPEND,
  REPLACE,
  OVERLAY,
  ERROR;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
