package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.Detail;
import java.util.EnumSet;
import java.util.Set;

/** Looks for the records of cell details, so that POI's model is loaded only if there are any. */
final class DetailRecords {
  private static final int NOTE = 0x001C;
  private static final int HYPERLINK = 0x01B8;

  private DetailRecords() {}

  /** The wanted details that a sheet may have. Any cell may have a fill. */
  static Set<Detail> among(Set<Detail> wanted, Substream sheet) {
    Set<Detail> found = EnumSet.of(Detail.FILL);
    SheetRecords pass = sheet.records();
    while (!found.containsAll(wanted) && pass.next()) {
      switch (pass.record().id()) {
        case RecordIds.FORMULA, RecordIds.BIFF3_FORMULA, RecordIds.BIFF4_FORMULA ->
            found.add(Detail.FORMULA);
        case NOTE -> found.add(Detail.COMMENT);
        case HYPERLINK -> found.add(Detail.LINK);
        default -> {}
      }
    }
    found.retainAll(wanted);
    return found;
  }
}
