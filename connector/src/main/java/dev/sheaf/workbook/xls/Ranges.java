package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Limit;
import java.util.ArrayList;
import java.util.List;

/** Rectangles as records state them. */
final class Ranges {
  static final int BYTES = 8;

  private Ranges() {}

  static CellRange at(Records record, int offset) {
    return between(
        record.shortAt(offset),
        record.shortAt(offset + 2),
        record.shortAt(offset + 4),
        record.shortAt(offset + 6));
  }

  static CellRange between(int row, int otherRow, int column, int otherColumn) {
    return new CellRange(
        Math.min(row, otherRow),
        Math.min(column, otherColumn),
        Math.max(row, otherRow),
        Math.max(column, otherColumn));
  }

  static List<CellRange> mergedIn(Substream sheet, Limit bytes) {
    List<CellRange> merged = new ArrayList<>();
    SheetRecords pass = sheet.records();
    Records record = pass.record();
    while (pass.next()) {
      if (record.id() == RecordIds.MERGE_CELLS && record.length() >= 2) {
        int end = Math.min(record.length(), 2 + BYTES * record.shortAt(0));
        for (int at = 2; at + BYTES <= end; at += BYTES) {
          merged.add(at(record, at));
        }
        bytes.check((long) BYTES * merged.size(), sheet.place());
      }
    }
    return merged;
  }
}
