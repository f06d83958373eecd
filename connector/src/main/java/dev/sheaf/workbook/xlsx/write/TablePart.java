package dev.sheaf.workbook.xlsx.write;

import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.xlsx.SharedFormula;
import dev.sheaf.workbook.xlsx.XlsxText;
import dev.sheaf.workbook.xml.XmlElement;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An Excel table that the workbook has. */
final class TablePart {
  private final String part;
  private final XmlElement root;
  private final Sheet sheet;
  private final CellRange area;
  private final List<XmlElement> columns;

  TablePart(String part, XmlElement root, Sheet sheet, CellRange area) {
    this.part = part;
    this.root = root;
    this.sheet = sheet;
    this.area = area;
    columns =
        root.children("tableColumns").stream()
            .flatMap(list -> list.children("tableColumn").stream())
            .toList();
  }

  List<String> columnNames() {
    return columns.stream().map(column -> XlsxText.unescape(column.get("name"))).toList();
  }

  String name() {
    return XlsxText.unescape(root.get(root.get("displayName").isEmpty() ? "name" : "displayName"));
  }

  int id() {
    return root.count("id", 0);
  }

  Sheet sheet() {
    return sheet;
  }

  CellRange area() {
    return area;
  }

  int lastDataRow() {
    return area.lastRow() - root.count("totalsRowCount", 0);
  }

  boolean isTotalsRow(int row) {
    return row > lastDataRow() && row <= area.lastRow();
  }

  /** A view of the row's cells within the table. */
  Map<Integer, XmlElement> cellsOf(OldSheet.Row row) {
    return row.cells().subMap(area.firstColumn(), area.lastColumn() + 1);
  }

  /**
   * The formula of a calculated column for one cell, else empty. It is stored for the first row.
   */
  String formulaAt(int row, int column) {
    return calculation(column)
        .map(
            formula ->
                new SharedFormula(
                        formula.text(), area.firstRow() + root.count("headerRowCount", 1), column)
                    .at(row, column))
        .orElse("");
  }

  boolean isArrayColumn(int column) {
    return calculation(column).filter(formula -> formula.flag("array")).isPresent();
  }

  private Optional<XmlElement> calculation(int column) {
    int index = column - area.firstColumn();
    return index < 0 || index >= columns.size()
        ? Optional.empty()
        : columns.get(index).child("calculatedColumnFormula");
  }

  /** Makes the table reach a row below its last, with its totals below that. */
  void growTo(int lastRow, PackageEditor parts) {

    root.set("ref", area.downTo(lastRow + area.lastRow() - lastDataRow()).reference());
    root.unset("insertRow")
        .child("autoFilter")
        .ifPresent(filter -> filter.set("ref", area.downTo(lastRow).reference()));
    columns.stream()
        .flatMap(column -> column.children("totalsRowFormula").stream())
        .forEach(
            formula ->
                formula.setText(SharedFormula.extend(formula.text(), lastDataRow(), lastRow)));
    parts.put(part, root);
  }
}
