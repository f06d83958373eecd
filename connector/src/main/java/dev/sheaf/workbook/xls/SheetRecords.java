package dev.sheaf.workbook.xls;

/**
 * One pass over a sheet's own records, from BOF to EOF. Embedded charts are passed over: they are
 * nested substreams, whose cached values look like cells.
 */
final class SheetRecords {
  /** Records of type and length zero, as many as a blanked disk sector reads as. */
  private static final int MOST_EMPTY_RECORDS = 120;

  private final Records records;
  private final long bound;
  private int depth;
  private boolean ended;

  SheetRecords(Records records, long bound) {
    this.records = records;
    this.bound = bound;
  }

  /** The present record. */
  Records record() {
    return records;
  }

  /** Moves to the next record. False at the sheet's EOF; a sheet without one is damaged. */
  boolean next() {
    int empty = 0;
    while (!ended) {
      if (!records.next() || records.end() > bound) {
        throw records.place().damaged("the sheet is cut off before its end");
      }
      int id = records.id();
      if (RecordIds.isBof(id)) {
        depth++;
      } else if (id == RecordIds.EOF) {
        ended = --depth == 0;
      } else if (id == 0 && records.length() == 0) {
        if (++empty > MOST_EMPTY_RECORDS) {
          throw records.place().damaged("a part of the sheet is overwritten with zeros");
        }
      } else if (depth == 1) {
        return true;
      }
    }
    return false;
  }

  void skipRest() {
    while (!ended) {
      next();
    }
  }
}
