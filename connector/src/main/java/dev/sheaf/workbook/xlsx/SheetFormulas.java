package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Formula;
import dev.sheaf.workbook.xml.XmlReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The formulas of the row that is being read, with shared ones expanded. */
final class SheetFormulas {
  private static final int BYTES_PER_SHARED = 128;

  private final Budget memory;
  private final Map<Integer, Formula> ofRow = new HashMap<>();
  private final Map<Integer, SharedFormula> shared = new HashMap<>();

  /** Those that may reach the present row. Only an array's first cell states its formula. */
  private final Map<CellRange, Formula> arrays = new LinkedHashMap<>();

  SheetFormulas(Budget memory) {
    this.memory = memory;
  }

  void leaveRow(int row) {
    ofRow.clear();
    arrays.keySet().removeIf(cells -> cells.lastRow() <= row);
  }

  /** Takes the {@code <f>} that the reader is on. */
  void read(int row, int column, XmlReader xml) {
    String kind = xml.attributeText("t");
    int group = xml.count("si", -1);
    String cells = xml.attributeText("ref");
    String text =
        kind.equals("dataTable") ? dataTable(xml) : XlsxText.unescape(xml.text().toString());
    text = text.isBlank() ? "" : text.substring(text.startsWith("=") ? 1 : 0);
    if (kind.equals("shared") && text.isEmpty()) {
      SharedFormula first = shared.get(group);
      ofRow.put(column, new Formula(first == null ? "" : first.at(row, column), null));
    } else if (kind.equals("array") || kind.equals("dataTable")) {
      CellRange array =
          CellRange.parseReference(cells)
              .filter(range -> range.firstRow() == row && range.firstColumn() == column)
              .orElse(new CellRange(row, column, row, column));
      arrays.put(array, new Formula(text, array));
    } else if (!text.isEmpty()) {
      if (kind.equals("shared")) {
        memory.spend(BYTES_PER_SHARED + 2L * text.length());
        shared.put(group, new SharedFormula(text, row, column));
      }
      ofRow.put(column, new Formula(text, null));
    }
  }

  /** What Excel shows for a what-if table: its row input and its column input. */
  private static String dataTable(XmlReader xml) {
    String first = xml.attributeText("r1");
    boolean startsWithRow = xml.flag("dt2D") || xml.flag("dtr");
    return "TABLE(" + (startsWithRow ? first + "," + xml.attributeText("r2") : "," + first) + ")";
  }

  @Nullable Formula at(int row, int column, boolean isPresentRow) {
    Formula own = isPresentRow ? ofRow.get(column) : null;
    if (own != null) {
      return own;
    }
    for (Map.Entry<CellRange, Formula> array : arrays.entrySet()) {
      if (array.getKey().contains(row, column)) {
        return array.getValue();
      }
    }
    return null;
  }
}
