package dev.sheaf.workbook.hssf;

import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.write.CellValues;
import dev.sheaf.workbook.write.ColumnPlan;
import dev.sheaf.workbook.write.ColumnStyle;
import dev.sheaf.workbook.write.Placement;
import dev.sheaf.workbook.write.RowValues;
import dev.sheaf.workbook.write.SheetCells;
import dev.sheaf.workbook.write.SheetPlan;
import java.util.List;
import java.util.OptionalInt;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;

/** Puts a table's values into a sheet's cells, in the styles that the sheet has there. */
final class XlsCells implements SheetCells {
  /** Measured, with the copies that the file is made of at the end. */
  private static final int HEAP_PER_ROW = 300;

  private static final int HEAP_PER_COLUMN = 12;
  private static final int HEAP_PER_CELL = 120;
  private static final int HEAP_PER_TEXT_CELL = 40;
  private static final int HEAP_PER_TEXT = 200;
  private static final int HEAP_PER_CHARACTER = 5;

  private final XlsFile file;
  private final HSSFSheet sheet;
  private final Placement placement;
  private final XlsStyles styles;
  private final DateSystem dates;
  private final Place place;
  private final ReadContext context;
  private final List<ColumnPlan> columns;
  private final List<ColumnStyle> columnStyles;

  /** For each column, the style of the cell above, which a new cell continues. */
  private final int[] inherited;

  XlsCells(
      XlsFile file,
      HSSFSheet sheet,
      SheetPlan plan,
      Placement placement,
      XlsStyles styles,
      DateSystem dates,
      ReadContext context) {
    this.file = file;
    this.sheet = sheet;
    this.placement = placement;
    this.styles = styles;
    this.dates = dates;
    place = context.place().sheet(sheet.getSheetName());
    this.context = context;
    columns = plan.columns();
    columnStyles = columns.stream().map(column -> new ColumnStyle(styles, column, dates)).toList();
    int above = placement.firstRow() - 1;
    HSSFRow row =
        above > Math.max(placement.headerRow(), Math.max(0, plan.range().firstRow()))
            ? sheet.getRow(above)
            : null;

    inherited =
        placement.columns().stream()
            .mapToInt(
                column -> {
                  HSSFCell cell = row == null ? null : row.getCell(column);
                  return cell == null
                      ? sheet.getSheet().getXFIndexForColAt(column.shortValue())
                      : cell.getCellStyle().getIndex();
                })
            .toArray();
  }

  @Override
  public void writeHeader(RowValues names, boolean isStyled) {
    HSSFRow row = rowAt(placement.headerRow());

    int own = isStyled ? styles.header() : XlsStyles.DEFAULT;
    for (int position = 0; position < columns.size(); position++) {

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

  @Override
  public void write(int index, RowValues values) {
    checkTable(index);
    file.edit(() -> putRow(index, values));
  }

  /** POI copies the records of an Excel table without understanding them, so one cannot grow. */
  private void checkTable(int index) {
    NamedTable table = placement.table();
    if (table == null || index != table.area().range().lastRow() - table.totalsRows() + 1) {
      return;
    }
    if (table.totalsRows() > 0) {
      throw place
          .cell(index, placement.firstColumn())
          .failure(
              "the rows would overwrite the totals of the table "
                  + table.name()
                  + ", which cannot grow in an xls. Turn its totals row off, or use xlsx.");
    }
    context
        .warnings()
        .add(
            "tables that did not grow",
            () ->
                place
                    + ": rows were written below the table "
                    + table.name()
                    + ", which cannot grow in an xls. Resize it in Excel, or use xlsx.");
  }

  private void putRow(int index, RowValues values) {
    HSSFRow row = rowAt(index);
    for (int position = 0; position < columns.size(); position++) {
      OptionalInt old = remove(row, position);
      inherited[position] = old.orElse(inherited[position]);
      int style =
          old.isEmpty() && row.isFormatted() ? row.getRowStyle().getIndex() : inherited[position];
      if (values.kind(position) != RowValues.Kind.BLANK) {
        put(row, values, position, columnStyles.get(position).of(style, values, position));
      } else if (style != XlsStyles.DEFAULT && (old.isPresent() || !placement.isOwn())) {
        // A null has no value, but keeps the look that the sheet's author gave its place.
        cellAt(row, position).setCellStyle(styles.at(style));
      }
    }
  }

  @Override
  public String numberFormat(int position) {
    return columnStyles.get(position).numberFormat();
  }

  private HSSFRow rowAt(int index) {
    HSSFRow row = sheet.getRow(index);
    if (row != null) {
      return row;
    }
    file.spend(HEAP_PER_ROW + (long) HEAP_PER_COLUMN * placement.lastColumn(), place);
    return sheet.createRow(index);
  }

  private HSSFCell cellAt(HSSFRow row, int position) {
    file.spend(HEAP_PER_CELL, place);
    return row.createCell(placement.columns().get(position));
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
    HSSFCell cell = cellAt(row, position);
    RowValues.Kind kind = values.kind(position);
    if (kind == RowValues.Kind.TEXT) {
      setText(
          cell,
          CellValues.decode(
              values.text(position),
              place.cell(row.getRowNum(), cell.getColumnIndex()),
              columns.get(position).name(),
              context.warnings()));
    } else if (kind == RowValues.Kind.BOOLEAN) {
      cell.setCellValue(values.whole(position) != 0);
    } else if (CellValues.isText(values, position, dates)) {
      setText(cell, CellValues.isoText(values, position));
    } else {
      cell.setCellValue(CellValues.number(values, position, dates));
    }
    cell.setCellStyle(styles.at(style));
  }

  private void setText(HSSFCell cell, String text) {
    int known = file.distinctTexts();
    cell.setCellValue(text);
    file.spend(
        file.distinctTexts() > known
            ? HEAP_PER_TEXT + (long) HEAP_PER_CHARACTER * text.length()
            : HEAP_PER_TEXT_CELL,
        place);
  }
}
