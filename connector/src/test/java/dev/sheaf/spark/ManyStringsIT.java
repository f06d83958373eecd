package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.rows;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Xlsx;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * With thousands of shared strings, cells are fetched in groups after their rows were converted.
 */
class ManyStringsIT {
  private static final int ROWS = 9000;

  @Test
  void nullsTrimmingAndDroppedRowsComeOutAsWithFewStrings(@TempDir Path folder) {
    Random random = new Random(1);
    Object[][] cells = new Object[ROWS + 1][];
    cells[0] = Xlsx.row("id", "first", "amount", "second");
    List<String> expected = new ArrayList<>();
    for (int id = 1; id <= ROWS; id++) {
      String first = random.nextInt(4) == 0 ? "n/a" : " text " + id;
      String second = random.nextInt(4) == 0 ? "" : " text " + random.nextInt(id);
      boolean isBad = random.nextInt(5) == 0;
      cells[id] = Xlsx.row(id, first, isBad ? "many" : 1, second);
      if (!isBad) {
        expected.add(
            id
                + "|"
                + (first.equals("n/a") ? null : first.trim())
                + "|1|"
                + (second.isEmpty() ? null : second.trim()));
      }
    }
    String path = Xlsx.of(cells).save(folder.resolve("many.xlsx"));

    assertThat(
            rows(
                excel(
                        "mode",
                        "DROPMALFORMED",
                        "nullValue",
                        "n/a",
                        "ignoreLeadingWhiteSpace",
                        "true")
                    .schema("id int, first string, amount int, second string")
                    .load(path)))
        .isEqualTo(expected);
  }
}
