package dev.sheaf.options;

/** What a read returns. */
public enum Operation {
  READ_SHEET("readSheet"),
  LIST_SHEETS("listSheets"),
  READ_CELLS("readCells"),
  READ_ROWS("readRows");

  private final String spelling;

  Operation(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String toString() {
    return spelling;
  }
}
