package dev.sheaf.workbook;

import java.util.List;

/**
 * A rectangle of one sheet.
 *
 * @param labels the column names of an Excel table that shows no header row; otherwise empty
 * @param continues whether it goes on from an earlier sheet, and so has no header of its own
 */
public record Area(Sheet sheet, CellRange range, List<String> labels, boolean continues) {
  public Area(Sheet sheet, CellRange range, List<String> labels) {
    this(sheet, range, labels, false);
  }

  public Area(Sheet sheet, CellRange range) {
    this(sheet, range, List.of());
  }
}
