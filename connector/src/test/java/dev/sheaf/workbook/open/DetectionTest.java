package dev.sheaf.workbook.open;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Opened;
import dev.sheaf.testing.Packed;
import dev.sheaf.workbook.DamagedFileException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DetectionTest {
  private static final byte[] TEXT = "a\tb\n1\t2\n".getBytes(UTF_8);

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      value = {
        "a.xls ~ %PDF-1.7 ~ a PDF",
        "a.xls ~ \u0089PNG ~ a PNG image",
        "a.xls ~ PAR1\u0015x ~ format(\"parquet\")",
        "a.csv ~ a,b ~ format(\"csv\")",
        "a.xls.txt ~ a,b ~ format(\"csv\")",
        "a.html ~ <table><tr><td>1</table> ~ Rename it",
        "a.xls ~ {\"error\": 1, \"a\": 2} ~ format(\"json\")",
        "a.xls ~ <html><body><h1>404</h1></body></html> ~ no table",
        "a.xls ~ <html><frameset><frame src=a.htm></frameset></html> ~ other files",
        "a.xls ~ <Error><Code>Denied</Code></Error> ~ XML of another kind",
        "a.xls ~ <NewDataSet><Table><CustomerName>x</CustomerName></Table></NewDataSet> ~ DataSet",
        "a.xls ~ <b>Notice</b><Workbook"
            + " xmlns='urn:schemas-microsoft-com:office:spreadsheet'><Worksheet><Table/> ~ only"
            + " after other text",
        "a.xlsx ~ \u00EF\u00BB\u00BFPK\u0003\u0004x ~ only after 3 other bytes",
        "a.xlsx ~ UEsDBBQACAgIAAAAIVgAAAAAAAAA ~ base64",
        "a.xlsx ~ version https://git-lfs.github.com/spec/v1 ~ git lfs pull",
        "a.xlsx ~ Access denied ~ one line of text",
        "a.xlsx ~ `  ` ~ empty"
      })
  void otherFilesAreNamed(String name, String content, String expected) {
    assertRefused(name, content.getBytes(StandardCharsets.ISO_8859_1), expected);
  }

  @ParameterizedTest
  @CsvSource({
    "content.xml,ods",
    "Index/Document.iwa,Numbers",
    "word/document.xml,docx",
    "ppt/presentation.xml,pptx",
    "a.xlsx,plain zip"
  })
  void otherZipsAreNamed(String entry, String expected) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(entry));
    }
    assertRefused("a.xlsx", bytes.toByteArray(), expected);
  }

  @Test
  void zerosAndNoiseAreNamed() {
    byte[] bytes = new byte[5000];
    assertRefused("a.xls", bytes, "zero bytes");
    new Random(1).nextBytes(bytes);
    assertRefused("a.xls", bytes, "binary data");
  }

  @Test
  void wrappersAreTakenOffByContent() throws IOException {
    assertThat(Opened.of("A.XLS.GZ", Packed.gzip(TEXT)).rows()).containsExactly("1:a|b", "2:1|2");
    assertThat(Opened.of("a.xls", Packed.gzip(Packed.bzip2(TEXT))).rows()).hasSize(2);
    assertRefused("a.csv.gz", Packed.gzip(TEXT), "format(\"csv\")");
    byte[] deep = TEXT;
    for (int i = 0; i < 5; i++) {
      deep = Packed.gzip(deep);
    }
    assertRefused("a.xls", deep, "limit");
  }

  @Test
  void everyMemberIsReadAndEveryCutIsDamage() throws IOException {
    for (byte[] member : List.of(Packed.gzip(TEXT), Packed.bzip2(TEXT))) {
      byte[] two = Arrays.copyOf(member, 2 * member.length);
      System.arraycopy(member, 0, two, member.length, member.length);
      assertThat(Opened.of("a.xls", two).rows()).hasSize(4);
      for (int length = 10; length < two.length; length++) {
        if (length != member.length) {
          assertRefused("a.xls", Arrays.copyOf(two, length), "cut off");
        }
      }
    }
  }

  @Test
  void aLargeResultGoesToDiskUntilTheWorkbookIsClosed() throws IOException {
    byte[] large = Packed.gzip(("x".repeat(9997) + "\tb\n").repeat(1000).getBytes(UTF_8));
    Opened file = Opened.of("a.xls.gz", large);
    assertThat(file.rows()).hasSize(1000);
    file.close();
    assertThatThrownBy(file::rows)
        .hasRootCauseInstanceOf(java.nio.channels.ClosedChannelException.class);
    assertThatThrownBy(() -> Opened.of("a.xls.gz", large, "maxSpillBytes", "9000000"))
        .hasMessageContainingAll("limit", "maxSpillBytes");
  }

  private static void assertRefused(String name, byte[] file, String expected) {
    assertThatThrownBy(() -> Opened.of(name, file))
        .isInstanceOf(DamagedFileException.class)
        .hasMessageContainingAll(name, expected, "ignoreCorruptFiles");
  }
}
