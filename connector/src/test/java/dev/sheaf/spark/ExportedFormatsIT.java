package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Packed;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportedFormatsIT {
  private static final String HTML = "<table><tr><th>id<th>name<tr><td>1<td>Zo&euml;</table>";

  @TempDir Path folder;

  @Test
  void everyFormatReadsAndOtherFilesAreSkippedOnRequest() throws IOException {
    Files.writeString(folder.resolve("html.xls"), HTML);
    Files.writeString(
        folder.resolve("mime.xls"), "MIME-Version: 1.0\nContent-Type: text/html\n\n" + HTML);
    Files.writeString(
        folder.resolve("text.xls"), "id\tname\r\n1\tZoë\r\n", StandardCharsets.UTF_16);
    Files.writeString(
        folder.resolve("xml.xls"),
        """
        <Workbook><Worksheet Name="S"><Table>
        <Row><Cell><Data Type="String">id</Data></Cell><Cell><Data Type="String">name</Data></Cell></Row>
        <Row><Cell><Data Type="Number">1</Data></Cell><Cell><Data Type="String">Zoë</Data></Cell></Row>
        </Table></Worksheet></Workbook>\
        """);
    Files.write(folder.resolve("html.xls.gz"), Packed.gzip(HTML.getBytes(UTF_8)));
    Files.write(folder.resolve("text.xls.bz2"), Packed.bzip2("id;name\n1;Zoë".getBytes(UTF_8)));
    assertThat(rows(excel().load(folder.toString()))).hasSize(6).containsOnly("1|Zoë");

    Files.writeString(folder.resolve("report.xls"), "%PDF-1.7");
    assertThat(failure(() -> excel().load(folder.toString()).count()))
        .contains("report.xls", "a PDF");
    assertThat(excel("ignoreCorruptFiles", "true").load(folder.toString()).count()).isEqualTo(6);
  }
}
