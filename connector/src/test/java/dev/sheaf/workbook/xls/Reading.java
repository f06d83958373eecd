package dev.sheaf.workbook.xls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Biff;
import dev.sheaf.testing.Contexts;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.open.Workbooks;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Reads workbooks into lines such as {@code B2=1.5} and {@code C2='text'}. */
public final class Reading {
  private Reading() {}

  public static Workbook open(byte[] file, String... options) {
    return Workbooks.open(ByteSource.of(file), Contexts.of("a.xls", options));
  }

  /** A workbook stream of one sheet, {@code S}. */
  static byte[] book(byte[] globals, byte[]... sheetRecords) {
    return Biff.workbook(new byte[0], globals, Biff.worksheet("S", sheetRecords));
  }

  static List<String> cellsOf(byte[]... sheetRecords) {
    return cells(book(new byte[0], sheetRecords));
  }

  /** The cells of all worksheets. */
  public static List<String> cells(byte[] file, String... options) {
    try (Workbook book = open(file, options)) {
      return book.worksheets().stream().flatMap(sheet -> cells(book, sheet).stream()).toList();
    }
  }

  public static List<String> cells(Workbook book, Sheet sheet) {
    List<String> cells = new ArrayList<>();
    try (SheetCursor cursor = book.open(sheet)) {
      int previous = -1;
      for (SheetRow row = cursor.next(); row != null; row = cursor.next()) {
        assertThat(row.index()).isGreaterThan(previous);
        previous = row.index();
        for (int cell = 0; cell < row.size(); cell++) {
          cells.add(
              CellAddress.of(row.index(), row.column(cell))
                  + "="
                  + value(row, cell)
                  + (row.isHidden() ? " hidden" : ""));
        }
      }
    }
    return cells;
  }

  private static String value(SheetRow row, int cell) {
    return switch (row.type(cell)) {
      case NUMBER ->
          row.meaning(cell) == CellFormat.Kind.DATE
              ? LocalDate.ofEpochDay(row.moment(cell) / DateSystem.MILLIS_PER_DAY).toString()
              : Double.toString(row.number(cell));
      case TEXT -> "'" + row.text(cell) + "'";
      case BOOLEAN -> Boolean.toString(row.bool(cell));
      case ERROR -> row.text(cell).toString();
      case UNCALCULATED -> "uncalculated";
      case MALFORMED -> "malformed " + row.text(cell);
    };
  }
}
