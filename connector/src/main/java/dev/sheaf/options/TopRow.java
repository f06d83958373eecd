package dev.sheaf.options;

/** Which row of the range a table starts with. */
public enum TopRow {
  FOUND("found"),
  FIRST_FILLED("firstFilled"),
  FIRST("first");

  private final String spelling;

  TopRow(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String toString() {
    return spelling;
  }
}
