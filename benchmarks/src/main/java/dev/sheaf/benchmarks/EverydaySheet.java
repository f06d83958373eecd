package dev.sheaf.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;

/**
 * A sheet with what spark-excel's own test workbooks lack: formats, formulas, typed text and a
 * table that starts at B2.
 */
final class EverydaySheet {
  private static final List<String> NAMES =
      List.of("id", "amount", "sum", "day", "flag", "id", "digits", "typed day", "grouped", "note");
  private static final int ROWS = 14;

  private EverydaySheet() {}

  static void write(Path file) throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      Sheet sheet = book.createSheet("Data");
      Row header = sheet.createRow(1);
      for (int i = 0; i < NAMES.size(); i++) {
        header.createCell(i + 1).setCellValue(NAMES.get(i));
      }
      for (int i = 1; i <= ROWS; i++) {
        Row row = sheet.createRow(2 + i + i / 5);
        row.createCell(1).setCellValue(i);
        formatted(row, 2, "#,##0.00").setCellValue(i * 1234.5678);
        formatted(row, 3, "0.0").setCellFormula("B" + (row.getRowNum() + 1) + "/4");
        formatted(row, 4, "dd/mm/yyyy").setCellValue(LocalDate.of(2024, 1, i));
        row.createCell(5).setCellValue(i % 2 == 0);
        row.createCell(6).setCellValue(i * 123_456_789_012.0);
        row.createCell(7).setCellValue("1" + i);
        row.createCell(8).setCellValue(LocalDate.of(2024, 2, i).toString());
        row.createCell(9).setCellValue(i + ",000");
        row.createCell(10).setCellValue(List.of("", " CA", "CA").get(i % 3));
      }
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      book.write(file.toFile());
    }
  }

  private static Cell formatted(Row row, int column, String code) {
    CellStyle style = row.getSheet().getWorkbook().createCellStyle();
    style.setDataFormat(row.getSheet().getWorkbook().createDataFormat().getFormat(code));
    Cell cell = row.createCell(column);
    cell.setCellStyle(style);
    return cell;
  }
}
