package dev.sheaf.workbook.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.options.FileExtension;
import dev.sheaf.testing.Contexts;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.write.Destination;
import dev.sheaf.workbook.write.WorkbookWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RemoveSheetTest {
  @ParameterizedTest
  @EnumSource(names = {"XLSX", "XLS"})
  void poiFindsTheRestSound(FileExtension extension) throws IOException {
    ByteArrayOutputStream before = new ByteArrayOutputStream();
    try (var book = WorkbookFactory.create(extension == FileExtension.XLSX)) {
      for (String name : List.of("A", "B", "C")) {
        book.createSheet(name).createRow(0).createCell(0).setCellValue(name);
        Name local = book.createName();
        local.setSheetIndex(book.getSheetIndex(name));
        local.setNameName("Top");
        local.setRefersToFormula(name + "!$A$1");
      }
      book.getSheet("C").getRow(0).createCell(1).setCellFormula("A!A1");
      book.setActiveSheet(2);
      book.write(before);
    }
    try (var book =
        WorkbookFactory.create(
            new ByteArrayInputStream(without("B", before.toByteArray(), extension)))) {
      assertThat(book)
          .extracting(org.apache.poi.ss.usermodel.Sheet::getSheetName)
          .containsExactly("A", "C");
      assertThat(book.getActiveSheetIndex()).isEqualTo(1);
      assertThat(book.getAllNames())
          .extracting(
              name -> name.getSheetIndex() + " " + name.getRefersToFormula().replace("'", ""))
          .containsExactly("0 A!$A$1", "1 C!$A$1");
      assertThat(
              book.getCreationHelper()
                  .createFormulaEvaluator()
                  .evaluate(book.getSheet("C").getRow(0).getCell(1))
                  .getStringValue())
          .isEqualTo("A");
    }
    assertThatThrownBy(() -> without("A", before.toByteArray(), extension))
        .isInstanceOf(SheafException.class)
        .hasMessageContaining("refer");
  }

  private static byte[] without(String sheet, byte[] book, FileExtension extension) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (WorkbookWriter writer =
        WorkbookWriters.open(
            new Destination(out, extension, ByteSource.of(book), false),
            new Finishing(null, null),
            Contexts.of("book"))) {
      writer.removeSheet(sheet);
      writer.finish();
    }
    return out.toByteArray();
  }
}
