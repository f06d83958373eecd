package dev.sheaf.table.find;

import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.text.CellTexts;
import java.util.Arrays;
import java.util.List;

/** The texts of a header of one or more rows. */
final class HeaderLabels {
  private HeaderLabels() {}

  /** A label per column, blank where there is none. Merged labels must already be filled in. */
  static List<String> of(List<SheetRow> levels, int firstColumn, int width, CellTexts texts) {
    String[] labels = new String[width];
    String[] above = new String[width];
    Arrays.fill(labels, "");
    for (SheetRow level : levels) {
      int end = Cells.end(level, firstColumn + width - 1);
      for (int cell = level.firstCellFrom(firstColumn); cell < end; cell++) {
        int position = level.column(cell) - firstColumn;
        String text = texts.of(level, cell).trimStart().trimEnd().toString();
        // A label that is merged downwards counts once.
        if (!text.isEmpty() && !text.equals(above[position])) {
          labels[position] = labels[position].isEmpty() ? text : labels[position] + "_" + text;
          above[position] = text;
        }
      }
    }
    return List.of(labels);
  }
}
