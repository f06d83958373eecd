package dev.sheaf.options;

import java.util.Locale;

/** How a cell becomes a string. */
public enum CellText {
  VALUE,
  DISPLAY,
  JAVA;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
