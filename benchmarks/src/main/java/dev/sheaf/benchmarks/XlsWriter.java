package dev.sheaf.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;

/** Writes an xls through POI, which stores every number as a full double. */
final class XlsWriter implements SheetWriter {
  private record Text(Cell cell, int index) {}

  private final OutputStream out;
  private final HSSFWorkbook book = new HSSFWorkbook();
  private final Sheet sheet;
  private final CellStyle date = book.createCellStyle();
  private final CellStyle money = book.createCellStyle();
  private final List<Text> texts = new ArrayList<>();
  private int row;
  private int column;

  XlsWriter(OutputStream out, String sheetName) {
    this.out = out;
    sheet = book.createSheet(sheetName);
    date.setDataFormat((short) 14);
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
  public void sharedString(int index) {
    texts.add(new Text(nextCell(), index));
  }

  @Override
  public void endRow() {
    row++;
    column = 0;
  }

  @Override
  public void finish(int count, Iterator<String> strings) throws IOException {
    List<String> byIndex = new ArrayList<>(count);
    strings.forEachRemaining(byIndex::add);
    texts.forEach(text -> text.cell.setCellValue(byIndex.get(text.index)));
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
    Row cells = column == 0 ? sheet.createRow(row) : sheet.getRow(row);
    return cells.createCell(column++);
  }
}
