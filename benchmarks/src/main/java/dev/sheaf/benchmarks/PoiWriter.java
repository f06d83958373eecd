package dev.sheaf.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;

/** Writes a workbook of one sheet through POI. */
final class PoiWriter implements SheetWriter {
  private final Workbook book;
  private final OutputStream out;
  private final Sheet sheet;
  private final CellStyle date;
  private final CellStyle money;
  private @Nullable Row cells;
  private int row;
  private int column;

  PoiWriter(Workbook book, OutputStream out) {
    this.book = book;
    this.out = out;
    sheet = book.createSheet(Orders.SHEET);
    date = book.createCellStyle();
    date.setDataFormat((short) 14);
    money = book.createCellStyle();
    money.setDataFormat((short) 2);
  }

  @Override
  public void number(Number value) {
    nextCell().setCellValue(value.doubleValue());
  }

  @Override
  public void date(long serial) {
    styled(date, (double) serial);
  }

  @Override
  public void money(Number value) {
    styled(money, value.doubleValue());
  }

  @Override
  public void bool(boolean value) {
    nextCell().setCellValue(value);
  }

  @Override
  public void text(String value) {
    nextCell().setCellValue(value);
  }

  @Override
  public void skip() {
    column++;
  }

  @Override
  public void endRow() {
    cells = null;
    row++;
    column = 0;
  }

  @Override
  public void finish() throws IOException {
    try (out;
        book) {
      book.write(out);
    }
  }

  private void styled(CellStyle style, double value) {
    Cell cell = nextCell();
    cell.setCellStyle(style);
    cell.setCellValue(value);
  }

  private Cell nextCell() {
    if (cells == null) {
      cells = sheet.createRow(row);
    }
    return cells.createCell(column++);
  }
}
