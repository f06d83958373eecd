package dev.sheaf.workbook.xls;

import java.util.BitSet;

/**
 * What must be known of a sheet before its first row is handed over, as any record up to the last
 * can change it. Taking the survey also proves that the sheet is complete.
 */
final class SheetSurvey {
  private static final int ROW_FLAGS_AT = 12;
  private static final int ZERO_HEIGHT = 0x20;
  private static final int BIFF2_HEIGHT_AT = 6;

  private final BitSet hiddenRows = new BitSet();
  private final DummyResults dummies = new DummyResults();
  private boolean inRowOrder = true;

  SheetSurvey(Substream sheet) {
    SheetRecords pass = sheet.records();
    Records record = pass.record();
    int lastRow = 0;
    while (pass.next()) {
      dummies.see(record);
      if (RecordIds.isCell(record.id())) {
        int row = record.shortAt(0);
        inRowOrder &= row >= lastRow;
        lastRow = row;
      } else if (record.id() == RecordIds.ROW
          && (record.byteOrZeroAt(ROW_FLAGS_AT) & ZERO_HEIGHT) != 0) {
        hiddenRows.set(record.shortAt(0));
      } else if (record.id() == RecordIds.BIFF2_ROW
          && record.length() >= BIFF2_HEIGHT_AT + 2
          && record.shortAt(BIFF2_HEIGHT_AT) == 0) {
        hiddenRows.set(record.shortAt(0));
      }
    }
  }

  DummyResults dummies() {
    return dummies;
  }

  boolean isInRowOrder() {
    return inRowOrder;
  }

  boolean isHidden(int row) {
    return hiddenRows.get(row);
  }
}
