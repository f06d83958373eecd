package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.Place;

/**
 * Where one sheet's records are.
 *
 * @param start the position of its BOF
 * @param bound the position that it must have ended by
 */
record Substream(RecordStream stream, long start, long bound, Place place) {
  /** Starts a pass over the sheet. */
  SheetRecords records() {
    return new SheetRecords(stream.from(start, place), bound);
  }
}
