package dev.sheaf.workbook.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class StoredRowsTest {
  private static final PlacedCell PLACED = new PlacedCell("é", "", "A1*2", "B2", "Größe");

  private static String textOf(int index) {
    return index == 1500 ? "secret".repeat(50_000) : "secret " + index;
  }

  @Test
  void rowsOfAnySizeComeBackFromAnyMarkAndAreNotStoredInClear() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StoredRows.Writer writer = new StoredRows.Writer(out);
    RowValues row = new RowValues(3);
    long start = 0;
    for (int index = 0; index < 5000; index++) {
      start = index == 1000 ? writer.mark() : start;
      row.clear();
      row.setNumber(0, index / 8.0);
      row.setText(2, textOf(index));
      row.placed().addAll(Collections.nCopies(index % 3, PLACED));
      writer.write(row);
    }
    long end = writer.mark();
    assertThat(out.toString(UTF_8)).doesNotContain("secret");

    InputStream in = new ByteArrayInputStream(out.toByteArray(), (int) start, out.size());
    StoredRows.Reader reader = new StoredRows.Reader(in, writer.key(), start, end);
    int index = 1000;
    for (; reader.next(row); index++) {
      assertThat(row.number(0)).isEqualTo(index / 8.0);
      assertThat(row.kind(1)).isEqualTo(RowValues.Kind.BLANK);
      assertThat(row.text(2).toString()).isEqualTo(textOf(index));
      assertThat(row.placed()).isEqualTo(Collections.nCopies(index % 3, PLACED));
    }
    assertThat(index).isEqualTo(5000);
  }
}
