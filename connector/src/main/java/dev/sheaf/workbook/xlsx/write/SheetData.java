package dev.sheaf.workbook.xlsx.write;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Utf8Builder;
import dev.sheaf.workbook.write.CellValues;
import dev.sheaf.workbook.write.ColumnPlan;
import dev.sheaf.workbook.write.ColumnStyle;
import dev.sheaf.workbook.write.Placement;
import dev.sheaf.workbook.write.RowValues;
import dev.sheaf.workbook.write.SheetCells;
import dev.sheaf.workbook.write.SheetPlan;
import dev.sheaf.workbook.xlsx.SharedFormula;
import dev.sheaf.workbook.xlsx.write.OldSheet.Row;
import dev.sheaf.workbook.xml.XmlElement;
import dev.sheaf.workbook.zip.DeflatedContent;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Deflates a sheet's rows as they come: the new ones, woven into those that it had. */
final class SheetData implements SheetCells {
  private static final int FLUSH_BYTES = 1 << 16;
  private static final int NONE = -1;

  private final OldSheet old;
  private final Placement placement;
  private final SheetPlan plan;
  private final StyleBook styles;
  private final @Nullable TablePart table;
  private final DeflatedContent content;

  private final Place place;
  private final Utf8Builder out = new Utf8Builder();
  private final CellXml xml;
  private final ColumnStyle[] columnStyles;
  private final String[] names;
  private final int left;

  /** For each of the table's columns, its position in the plan, or {@link #NONE}. */
  private final int[] positions;

  /** For each of the table's columns, the style of the cell above, which a new cell continues. */
  private final int[] inherited;

  private final NavigableMap<Integer, XmlElement> totals = new TreeMap<>();
  private @Nullable CellRange extent;
  private int lastRow = NONE;
  private int headerStyle = NONE;

  SheetData(
      OldSheet old,
      SheetPlan plan,
      Placement placement,
      @Nullable TablePart table,
      BookEditor book,
      DeflatedContent content) {
    this.old = old;
    this.plan = plan;
    this.placement = placement;
    this.table = table;
    this.content = content;
    styles = book.styles();
    place = book.context().place().sheet(plan.name());
    xml = new CellXml(out, old.root().prefix(), book.dates(), place, book.context().warnings());
    columnStyles =
        plan.columns().stream()
            .map(column -> new ColumnStyle(styles, column, book.dates()))
            .toArray(ColumnStyle[]::new);
    names = plan.columns().stream().map(ColumnPlan::name).toArray(String[]::new);
    left = placement.firstColumn();
    positions = new int[placement.header().size()];
    Arrays.fill(positions, NONE);
    for (int position = 0; position < names.length; position++) {
      positions[placement.columns().get(position) - left] = position;
    }
    XlsxLayout layout = new XlsxLayout(old.root());
    inherited = IntStream.range(left, left + positions.length).map(layout::columnStyle).toArray();
  }

  @Override
  public void writeHeader(RowValues values, boolean isStyled) {
    headerStyle = isStyled ? styles.header() : 0;
    write(placement.headerRow(), values);
    headerStyle = NONE;
  }

  @Override
  public void write(int index, RowValues values) {
    Row row = copyRowsBefore(index);
    if (row != null && table != null && table.isTotalsRow(index)) {
      Map<Integer, XmlElement> cells = table.cellsOf(row);
      cells.forEach(
          (column, cell) -> {
            old.keep(cell, index, column);
            old.drop(cell, index, column);
          });
      totals.putAll(cells);
      cells.clear();
    }
    xml.startRow(index, row == null ? null : row.tag());
    if (row != null) {
      copy(index, row.cells().headMap(left));
    }
    for (int offset = 0; offset < positions.length; offset++) {
      writeCell(index, offset, values, row);
    }
    if (row != null) {
      copy(index, row.cells().tailMap(left + positions.length));
    }
    xml.endRow();
    if (lastRow == NONE) {
      cover(index, left, placement.lastColumn());
    }
    lastRow = index;
    flushIfFull();
  }

  private void writeCell(int index, int offset, RowValues values, @Nullable Row row) {
    int column = left + offset;
    int position = positions[offset];
    XmlElement cell = row == null ? null : row.cells().get(column);
    int style = inherited[offset];
    if (cell != null) {
      style = cell.count("s", 0);
      inherited[offset] = headerStyle == NONE ? style : inherited[offset];
    } else if (row != null && row.tag().flag("customFormat")) {
      style = row.tag().count("s", 0);
    }
    if (position == NONE) {
      fill(index, column, style, cell);
      return;
    }
    old.drop(cell, index, column);
    if (values.kind(position) == RowValues.Kind.BLANK) {
      // The style of a number is no reason for a cell, but one that the sheet's author set is.
      xml.blank(column, cell == null && placement.isOwn() ? 0 : style);
    } else if (headerStyle != NONE) {
      int base = cell == null || style == 0 ? headerStyle : style;
      boolean isQuoted = CellValues.needsQuotePrefix(values.text(position));
      xml.value(
          column,
          styles.variant(base, styles.format(base).code(), isQuoted),
          values,
          position,
          names[position]);
    } else {
      xml.value(
          column,
          columnStyles[position].of(style, values, position),
          values,
          position,
          names[position]);
    }
  }

  /** A column that the rows lack keeps its cell, or gets the formula that its table has for it. */
  private void fill(int index, int column, int style, @Nullable XmlElement cell) {
    String formula = table == null ? "" : table.formulaAt(index, column);
    if (cell != null && (formula.isEmpty() || !cell.children().isEmpty())) {
      copy(index, Map.of(column, forgetResult(cell)));
    } else if (table == null || formula.isEmpty()) {
      xml.blank(column, style);
    } else {
      XmlElement calculated =
          new XmlElement(old.root().prefix(), "c")
              .set("r", CellAddress.of(index, column))
              .set("s", style);
      XmlElement stated = calculated.add("f").setText(formula);
      if (table.isArrayColumn(column)) {
        stated.set("t", "array").set("ref", CellAddress.of(index, column));
      }
      calculated.writeTo(out);
    }
  }

  /** A stored result that the new rows make wrong is worse than none. */
  private static XmlElement forgetResult(XmlElement cell) {
    if (cell.child("f").isPresent()) {
      cell.unset("t").unset("vm").remove("v");
    }
    return cell;
  }

  /** Returns the old row of that index itself, if there is one. */
  private @Nullable Row copyRowsBefore(int index) {
    Row row = old.takeUpTo(index);
    for (; row != null && row.index() < index; row = old.takeUpTo(index)) {
      if (table != null && table.isTotalsRow(row.index())) {
        table.cellsOf(row).values().forEach(SheetData::forgetResult);
      } else if (table == null
          && plan.tableName() != null
          && row.index() == placement.headerRow()) {
        row.cells().subMap(left, left + positions.length).forEach(this::checkIsConstant);
      } else if (lastRow == NONE
          && row.index() > Math.max(placement.headerRow(), Math.max(0, plan.range().firstRow()))) {
        row.cells()
            .subMap(left, left + positions.length)
            .forEach((column, cell) -> inherited[column - left] = cell.count("s", 0));
      }
      copy(row);
    }
    return row;
  }

  private void checkIsConstant(int column, XmlElement header) {
    if (header.child("f").isPresent()) {
      throw place
          .cell(placement.headerRow(), column)
          .failure(
              "the header has a formula here, which that of a table cannot. Replace it by its text,"
                  + " or leave out tableName.");
    }
  }

  private void copy(Row row) {
    row.tag().writeStart(out);
    copy(row.index(), row.cells());
    row.tag().writeEnd(out);
    flushIfFull();
  }

  private void copy(int index, Map<Integer, XmlElement> cells) {
    cells.forEach(
        (column, cell) -> {
          old.keep(cell, index, column);
          cell.writeTo(out);
          cover(index, column, column);
        });
  }

  private void cover(int row, int first, int last) {
    extent =
        extent == null
            ? new CellRange(row, first, row, last)
            : new CellRange(
                Math.min(row, extent.firstRow()),
                Math.min(first, extent.firstColumn()),
                Math.max(row, extent.lastRow()),
                Math.max(last, extent.lastColumn()));
  }

  /** Writes the rest of the old rows, and returns the range of all cells. */
  CellRange finish() {
    if (lastRow != NONE) {
      cover(lastRow, left, left);
    }
    if (table != null && !totals.isEmpty()) {
      moveTotals(table, lastRow + 1);
    }
    copyRowsBefore(CellRange.OPEN_END);
    content.append(out.bytes(), out.length());
    return extent == null ? new CellRange(0, 0, 0, 0) : extent;
  }

  private void moveTotals(TablePart owner, int index) {
    Row row =
        Objects.requireNonNullElseGet(
            copyRowsBefore(index),
            () ->
                new Row(
                    index,
                    new XmlElement(old.root().prefix(), "row").set("r", index + 1),
                    new TreeMap<>()));
    totals.forEach(
        (column, cell) -> {
          cell.child("f")
              .ifPresent(
                  formula -> {
                    if (formula.get("t").equals("array")) {
                      formula.set("ref", CellAddress.of(index, column));
                    } else {
                      formula.unset("t").unset("si").unset("ref");
                    }
                    formula.setText(
                        SharedFormula.extend(formula.text(), owner.lastDataRow(), index - 1));
                  });
          XmlElement displaced =
              row.cells().put(column, forgetResult(cell).set("r", CellAddress.of(index, column)));
          if (displaced != null && !displaced.children().isEmpty()) {
            throw place
                .cell(index, column)
                .failure(
                    "the table's totals row would have to move onto this cell, which is in use."
                        + " Clear it, or write fewer rows.");
          }
        });
    row.tag().unset("spans");
    copy(row);
  }

  @Override
  public String numberFormat(int position) {
    return columnStyles[position].numberFormat();
  }

  private void flushIfFull() {
    if (out.length() >= FLUSH_BYTES) {
      content.append(out.bytes(), out.length());
      out.clear();
    }
  }
}
