package dev.sheaf.workbook.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Contexts;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.open.Workbooks;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupWorkbookTest {
  private static final String TABLE = "<table><tr><td>a<td>b<tr><td>%d<td>%s</table>";
  private static final String WORKSHEET =
      "<Worksheet><Table><Row><Cell><Data>a</Data></Cell></Row><Row><Cell><Data>%d</Data></Cell><Cell><Data>%s</Data></Cell></Row></Table></Worksheet>";

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void laterSheetsDoNotReadTheFileAgain(boolean isHtml) {
    String sheets =
        IntStream.range(0, 300)
            .mapToObj(
                i -> String.format(Locale.ROOT, isHtml ? TABLE : WORKSHEET, i, "x".repeat(2000)))
            .collect(Collectors.joining());
    ByteSource bytes =
        ByteSource.of((isHtml ? sheets : "<Workbook>" + sheets + "</Workbook>").getBytes(UTF_8));
    AtomicLong read = new AtomicLong();
    ByteSource counted =
        new ByteSource() {
          @Override
          public long length() {
            return bytes.length();
          }

          @Override
          public void readFully(long position, byte[] target, int offset, int length) {
            read.addAndGet(length);
            bytes.readFully(position, target, offset, length);
          }

          @Override
          public void close() {}
        };
    try (Workbook book = Workbooks.open(counted, Contexts.of("many.xls"))) {
      assertThat(book.sharedBytes()).as("what a further task would read").isEqualTo(bytes.length());
      for (int position : IntStream.concat(IntStream.range(0, 300), IntStream.of(7)).toArray()) {
        try (SheetCursor cursor = book.open(book.sheets().get(position))) {
          assertThat(cursor.next().text(0)).hasToString("a");
          if (position % 2 == 1) {
            assertThat(cursor.next().text(0)).hasToString(String.valueOf(position));
          }
        }
      }
    }
    assertThat(read.get()).isLessThan(6 * bytes.length());
  }
}
