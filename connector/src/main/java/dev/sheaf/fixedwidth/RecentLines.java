package dev.sheaf.fixedwidth;

import dev.sheaf.workbook.SourceLines;

/** Remembers the lines of the last rows: more of them than a table looks ahead. */
final class RecentLines implements SourceLines {
  private static final int KEPT = 2048;

  private final Layout layout;
  private final boolean keepsText;
  private final long[] numbers = new long[KEPT];
  private final long[] positions = new long[KEPT];
  private final boolean[] malformed = new boolean[KEPT];
  private final String[] texts = new String[KEPT];

  RecentLines(Layout layout, boolean keepsText) {
    this.layout = layout;
    this.keepsText = keepsText;
  }

  void add(int row, Line line, boolean isMalformed) {
    int slot = row % KEPT;
    numbers[slot] = line.number();
    positions[slot] = line.position();
    malformed[slot] = isMalformed;
    if (keepsText) {
      texts[slot] = line.toString();
    }
  }

  @Override
  public String nameOf(int row, int column) {
    return Line.name(numbers[row % KEPT], positions[row % KEPT]) + ", " + layout.nameOf(column);
  }

  @Override
  public boolean isMalformed(int row) {
    return malformed[row % KEPT];
  }

  @Override
  public String text(int row) {
    return texts[row % KEPT];
  }
}
