package dev.sheaf.workbook;

/**
 * A defined name with what it stands for, be that a range, a constant or a calculation.
 *
 * @param scope the position of the tab that the name is local to, or {@link #GLOBAL}
 */
public record NamedFormula(String name, int scope, String text) {
  public static final int GLOBAL = -1;
}
