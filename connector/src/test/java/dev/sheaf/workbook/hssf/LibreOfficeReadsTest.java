package dev.sheaf.workbook.hssf;

import static dev.sheaf.workbook.hssf.Writes.bytes;
import static dev.sheaf.workbook.hssf.Writes.plan;
import static dev.sheaf.workbook.hssf.Writes.read;
import static dev.sheaf.workbook.hssf.Writes.row;
import static dev.sheaf.workbook.hssf.Writes.write;
import static dev.sheaf.workbook.hssf.Writes.xls;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.options.FileExtension;
import dev.sheaf.testing.Contexts;
import dev.sheaf.testing.LibreOffice;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.write.SheetPlan;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibreOfficeReadsTest {
  private static final SheetPlan PLAN = plan("Data", "", "a", "text", "day");
  private static final List<List<Object>> ROWS =
      List.of(row(1.5, "=1+1 é", LocalDate.of(2024, 2, 29)));

  /** Without a window, LibreOffice can be given no password, but it tries Excel's built-in one. */
  @Test
  void xlsAndEncryptedOutput(@TempDir Path folder) throws IOException, InterruptedException {
    ReadContext secret = Contexts.of("a", "workbookPassword", "VelvetSweatshop");
    HSSFWorkbook template = new HSSFWorkbook();
    template.createSheet("Data").createRow(0).createCell(0).setCellValue(9);
    template.createSheet("Sum").createRow(0).createCell(0).setCellFormula("SUM(Data!A1:A9)");
    template.getCreationHelper().createFormulaEvaluator().evaluateAll();

    Map<String, byte[]> saved =
        LibreOffice.resave(
            Map.of(
                "plain.xls", xls(null, PLAN, ROWS),
                "filled.xls", xls(bytes(template), PLAN, ROWS, "ifSheetExists", "replace"),
                "rc4.xls", write(FileExtension.XLS, null, PLAN, ROWS, secret, true),
                "agile.xlsx", write(FileExtension.XLSX, null, PLAN, ROWS, secret, true)),
            folder);

    saved.forEach(
        (name, file) ->
            assertThat(read(file, 0))
                .as(name)
                .containsExactly("1:a|text|day", "2:#1.5|=1+1 é|#2024-02-29T00:00:00Z"));
    assertThat(read(saved.get("filled.xls"), 1)).containsExactly("1:#1.5");
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(saved.get("plain.xls")))) {
      XSSFSheet sheet = book.getSheet("Data");
      assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A1:C2");
      assertThat(sheet.getPaneInformation().isFreezePane()).isTrue();
    }
  }
}
