package dev.sheaf.workbook;

import java.util.List;

/**
 * A rectangle of one sheet.
 *
 * @param labels the column names of an Excel table that shows no header row; otherwise empty
 */
public record Area(Sheet sheet, CellRange range, List<String> labels) {
  public Area(Sheet sheet, CellRange range) {
    this(sheet, range, List.of());
  }
}
