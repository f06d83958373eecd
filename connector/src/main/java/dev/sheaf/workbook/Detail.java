package dev.sheaf.workbook;

/** What a cell may have besides its value and number format. */
public enum Detail {
  FORMULA("formulas"),
  COMMENT("comments"),
  LINK("links"),
  FILL("fill colours");

  private final String plural;

  Detail(String plural) {
    this.plural = plural;
  }

  @Override
  public String toString() {
    return plural;
  }
}
