package dev.sheaf.workbook.xls;

import java.util.BitSet;

/**
 * What must be known of a sheet before its first row is handed over, as any record up to the last
 * can change it. Taking the survey also proves that the sheet is complete.
 */
final class SheetSurvey {
  private static final int ROW_FLAGS_AT = 12;
  private static final int ZERO_HEIGHT = 0x20;

  private final BitSet hiddenRows = new BitSet();
  private boolean inRowOrder = true;

  SheetSurvey(Substream sheet) {
    SheetRecords pass = sheet.records();
    Records record = pass.record();
    int lastRow = 0;
    while (pass.next()) {
      if (RecordIds.isCell(record.id())) {
        int row = record.shortAt(0);
        inRowOrder &= row >= lastRow;
        lastRow = row;
      } else if (record.id() == RecordIds.ROW
          && (record.byteOrZeroAt(ROW_FLAGS_AT) & ZERO_HEIGHT) != 0) {
        hiddenRows.set(record.shortAt(0));
      } else if (RecordIds.isBiff2Cell(record.id())) {
        // Passing over it as an unknown record would lose a value.
        throw sheet
            .place()
            .cell(record.shortAt(0), record.shortAt(2))
            .damaged("the cell has the format of Excel 2, unlike its workbook");
      }
    }
  }

  boolean isInRowOrder() {
    return inRowOrder;
  }

  boolean isHidden(int row) {
    return hiddenRows.get(row);
  }
}
