package dev.sheaf.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.xssf.extractor.XSSFBEventBasedExcelExtractor;
import org.junit.jupiter.api.Test;

class XlsbTest {
  @Test
  void poiReadsWhatTheBuilderWrites() throws Exception {
    byte[] file =
        Xlsb.of(
                Xlsx.row("name", "日本"),
                Xlsx.row(7, 1.5, true, new Xlsx.Formatted(45355, "yyyy-mm-dd")))
            .sheet("Second", Xlsx.row("x".repeat(200)))
            .bytes();
    try (XSSFBEventBasedExcelExtractor poi =
        new XSSFBEventBasedExcelExtractor(OPCPackage.open(new ByteArrayInputStream(file)))) {
      assertThat(poi.getText().lines())
          .containsExactly(
              "Sheet1", "name\t日本", "7\t1.5\ttrue\t2024-03-04", "Second", "x".repeat(200));
    }
  }
}
