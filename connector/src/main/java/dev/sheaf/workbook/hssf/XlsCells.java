package dev.sheaf.workbook.hssf;

import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.write.CellValues;
import dev.sheaf.workbook.write.ColumnPlan;
import dev.sheaf.workbook.write.ColumnStyle;
import dev.sheaf.workbook.write.Placement;
import dev.sheaf.workbook.write.RowValues;
import dev.sheaf.workbook.write.SheetPlan;
import java.util.List;
import java.util.OptionalInt;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;

/** Puts a table's values into a sheet's cells, in the styles that the sheet has there. */
final class XlsCells {
  private final HSSFSheet sheet;
  private final Placement placement;
  private final XlsStyles styles;
  private final DateSystem dates;
  private final Place place;
  private final Warnings warnings;
  private final List<ColumnPlan> columns;
  private final List<ColumnStyle> columnStyles;

  /** For each column, the style of the cell above, which a new cell continues. */
  private final int[] inherited;

  XlsCells(
      HSSFSheet sheet,
      SheetPlan plan,
      Placement placement,
      XlsStyles styles,
      DateSystem dates,
      ReadContext context) {
    this.sheet = sheet;
    this.placement = placement;
    this.styles = styles;
    this.dates = dates;
    place = context.place().sheet(sheet.getSheetName());
    warnings = context.warnings();
    columns = plan.columns();
    columnStyles = columns.stream().map(column -> new ColumnStyle(styles, column, dates)).toList();
    int above = placement.firstRow() - 1;
    HSSFRow row =
        above > Math.max(placement.headerRow(), Math.max(0, plan.range().firstRow()))
            ? sheet.getRow(above)
            : null;
    XlsLayout layout = new XlsLayout(sheet);
    inherited =
        placement.columns().stream()
            .mapToInt(
                column -> {
                  HSSFCell cell = row == null ? null : row.getCell(column);
                  return cell == null ? layout.columnStyle(column) : cell.getCellStyle().getIndex();
                })
            .toArray();
  }

  void writeHeader(boolean isStyled) {
    HSSFRow row = rowAt(placement.headerRow());
    RowValues names = new RowValues(columns.size());
    int own = isStyled ? styles.header() : XlsStyles.DEFAULT;
    for (int position = 0; position < columns.size(); position++) {
      names.setText(position, columns.get(position).name());
      int old = remove(row, position).orElse(XlsStyles.DEFAULT);
      int base = old == XlsStyles.DEFAULT ? own : old;
      put(
          row,
          names,
          position,
          styles.variant(
              base, styles.format(base).code(), CellValues.needsQuotePrefix(names.text(position))));
    }
  }

  void write(int index, RowValues values) {
    HSSFRow row = rowAt(index);
    for (int position = 0; position < columns.size(); position++) {
      OptionalInt old = remove(row, position);
      inherited[position] = old.orElse(inherited[position]);
      int style =
          old.isEmpty() && row.isFormatted() ? row.getRowStyle().getIndex() : inherited[position];
      if (values.kind(position) != RowValues.Kind.BLANK) {
        put(row, values, position, columnStyles.get(position).of(style, values, position));
      } else if (style != XlsStyles.DEFAULT
          && (old.isPresent() || placement.ownFrom() == Placement.SHARED)) {
        // A null has no value, but keeps the look that the sheet's author gave its place.
        row.createCell(placement.columns().get(position)).setCellStyle(styles.at(style));
      }
    }
  }

  String numberFormat(int position) {
    return columnStyles.get(position).numberFormat();
  }

  private HSSFRow rowAt(int index) {
    HSSFRow row = sheet.getRow(index);
    return row == null ? sheet.createRow(index) : row;
  }

  /** Takes out the cell that is there, formula and all, and returns its style. */
  private OptionalInt remove(HSSFRow row, int position) {
    HSSFCell cell = row.getCell(placement.columns().get(position));
    if (cell == null) {
      return OptionalInt.empty();
    }
    if (cell.isPartOfArrayFormulaGroup() && cell.getArrayFormulaRange().getNumberOfCells() > 1) {
      throw place
          .cell(row.getRowNum(), cell.getColumnIndex())
          .failure(
              "the cell is part of the array formula in "
                  + cell.getArrayFormulaRange().formatAsString()
                  + ". Remove that, write to another place, or set ifSheetExists=replace.");
    }
    int style = cell.getCellStyle().getIndex();
    row.removeCell(cell);
    return OptionalInt.of(style);
  }

  private void put(HSSFRow row, RowValues values, int position, int style) {
    HSSFCell cell = row.createCell(placement.columns().get(position));
    RowValues.Kind kind = values.kind(position);
    if (kind == RowValues.Kind.TEXT) {
      cell.setCellValue(
          CellValues.decode(
              values.text(position),
              place.cell(row.getRowNum(), cell.getColumnIndex()),
              columns.get(position).name(),
              warnings));
    } else if (kind == RowValues.Kind.BOOLEAN) {
      cell.setCellValue(values.whole(position) != 0);
    } else if (CellValues.isText(values, position, dates)) {
      cell.setCellValue(CellValues.isoText(values, position));
    } else {
      cell.setCellValue(CellValues.number(values, position, dates));
    }
    cell.setCellStyle(styles.at(style));
  }
}
