package dev.sheaf.testing;

import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;

class XlsTest {
  @Test
  void poiReadsWhatIsBuilt() throws IOException {
    LocalDateTime moment = LocalDateTime.of(2024, 2, 29, 13, 30);
    String longText = "añ日".repeat(9000);
    byte[] file =
        Xls.of(row("a", 1.5, true, null, moment.toLocalDate(), moment, longText, ""))
            .sheet("Zwölf", row(), row("a", 7))
            .bytes();
    try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(file))) {
      HSSFRow first = book.getSheet("Sheet1").getRow(0);
      assertThat(first.getCell(0).getStringCellValue()).isEqualTo("a");
      assertThat(first.getCell(1).getNumericCellValue()).isEqualTo(1.5);
      assertThat(first.getCell(2).getBooleanCellValue()).isTrue();
      assertThat(first.getCell(3)).isNull();
      assertThat(first.getCell(4).getLocalDateTimeCellValue())
          .isEqualTo(moment.toLocalDate().atStartOfDay());
      assertThat(first.getCell(4).getCellStyle().getDataFormatString()).isEqualTo("yyyy-mm-dd");
      assertThat(first.getCell(5).getLocalDateTimeCellValue()).isEqualTo(moment);
      assertThat(first.getCell(6).getStringCellValue()).isEqualTo(longText);
      assertThat(first.getCell(7).getStringCellValue()).isEmpty();
      assertThat(book.getSheet("Zwölf").getRow(1).getCell(1).getNumericCellValue()).isEqualTo(7);
    }
  }
}
