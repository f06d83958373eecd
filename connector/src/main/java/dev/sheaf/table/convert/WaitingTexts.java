package dev.sheaf.table.convert;

import dev.sheaf.workbook.SharedStrings;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;

/**
 * Shared strings whose cells have been passed, and that are fetched together. In a large table each
 * look-up misses the processor's caches, and misses overlap only when nothing lies between them.
 */
final class WaitingTexts {
  private static final int MOST = 256;

  private final int[] indexes = new int[MOST];
  private final int[] rows = new int[MOST];
  private final StringFiller[] fillers = new StringFiller[MOST];
  private final Utf8 text = new Utf8();
  private SharedStrings strings = SharedStrings.NONE;
  private int count;
  private int countOfKeptRows;

  /** False if the cell is better converted at once. */
  boolean add(SheetRow row, int cell, StringFiller filler, int at) {
    int index = row.sharedIndex(cell);
    if (index < 0 || count == MOST || !row.sharedStrings().canPrefetch(index)) {
      return false;
    }
    strings = row.sharedStrings();
    indexes[count] = index;
    rows[count] = at;
    fillers[count++] = filler;
    return true;
  }

  void endRow(boolean isKept) {
    count = isKept ? count : countOfKeptRows;
    countOfKeptRows = count;
    if (count >= MOST / 2) {
      putAll();
    }
  }

  void putAll() {
    strings.prefetch(indexes, count);
    for (int i = 0; i < count; i++) {
      var unused = strings.find(indexes[i], text);
      fillers[i].putLate(text, rows[i]);
    }
    count = 0;
    countOfKeptRows = 0;
    // A closed workbook must not stay reachable.
    strings = SharedStrings.NONE;
  }
}
