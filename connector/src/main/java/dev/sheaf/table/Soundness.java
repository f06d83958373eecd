package dev.sheaf.table;

import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Workbook;
import java.util.List;

/** Rows cannot be taken back, so a file that may be skipped as damaged is first read through. */
public final class Soundness {
  private Soundness() {}

  /** Fails as reading the areas would. */
  public static void check(Workbook book, List<Area> areas) {
    for (Area area : areas) {
      try (SheetCursor cursor = book.open(area.sheet())) {
        for (SheetRow row = cursor.next(); row != null; row = cursor.next()) {
          for (int cell = 0; cell < row.size(); cell++) {
            if (row.isText(cell)) {
              var unused = row.text(cell);
            }
          }
        }
        cursor.skipRest();
      }
    }
  }
}
