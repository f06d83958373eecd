package dev.sheaf.table.address;

import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.Workbook;
import java.util.List;
import java.util.Optional;

/** Notices data in the sheets that a read leaves out because no sheet was chosen. */
public final class UnreadSheets {
  private static final int MOST_SHEETS_OPENED = 20;

  private UnreadSheets() {}

  /** The warning, if other visible sheets hold data. */
  public static Optional<String> warning(Workbook book, Sheet read, Place file) {
    List<Sheet> others =
        book.worksheets().stream()
            .filter(sheet -> sheet.isVisible() && !sheet.equals(read))
            .limit(MOST_SHEETS_OPENED)
            .filter(sheet -> hasCells(book, sheet))
            .toList();
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of(
            file.sheet(read.name())
                + ": only this sheet is read, but there is data in "
                + SheetChoice.list(others)
                + " too. Choose with the option sheet; sheet=* reads all.");
  }

  private static boolean hasCells(Workbook book, Sheet sheet) {
    try (SheetCursor cursor = book.open(sheet)) {
      return cursor.next() != null;
    } catch (SheafException e) {
      // A sheet that nobody asked for must not fail the read.
      return false;
    }
  }
}
