package dev.sheaf.workbook;

/**
 * One tab of a workbook.
 *
 * @param position its 0-based place among all tabs
 * @param isWorksheet false for chart, dialog and macro sheets
 */
public record Sheet(int position, String name, Visibility visibility, boolean isWorksheet) {
  /** Whether Excel shows the tab. A very hidden one can be shown again only by a macro. */
  public enum Visibility {
    VISIBLE("visible"),
    HIDDEN("hidden"),
    VERY_HIDDEN("veryHidden");

    private final String spelling;

    Visibility(String spelling) {
      this.spelling = spelling;
    }

    /** The state as xls and xlsb number it. */
    public static Visibility ofCode(int code) {
      return code == 1 ? HIDDEN : code == 2 ? VERY_HIDDEN : VISIBLE;
    }

    @Override
    public String toString() {
      return spelling;
    }
  }

  public boolean isVisible() {
    return visibility == Visibility.VISIBLE;
  }
}
