package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Logs;
import dev.sheaf.testing.Xlsx;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.DataFrameReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each warning of values that the schema does not take names a cure that works. */
class UnreadCellsTest {
  @TempDir Path folder;

  private List<String> warnings(DataFrameReader reader) {
    return Logs.warnings(() -> reader.load(folder.toString()).collectAsList());
  }

  private void saveLongSheet(Object[] last) {
    Object[][] rows = new Object[1100][];
    Arrays.fill(rows, row(null, 1));
    rows[0] = row(null, "a");
    rows[1099] = last;
    Xlsx.of(rows).save(folder.resolve("1.xlsx"));
  }

  @Test
  void aColumnThatWasDroppedOnRequestIsNoLoss() {
    Xlsx.of(row("a", "note"), row(1)).save(folder.resolve("1.xlsx"));
    assertThat(warnings(excel("inferSchema", "true", "dropTrailingEmptyColumns", "true")))
        .isEmpty();
  }

  @Test
  void aDroppedColumnWithValuesBelowTheExcerptIs() {
    Xlsx.of(row("a", "note"), row(1), row(2, "x")).save(folder.resolve("1.xlsx"));
    assertThat(
            warnings(
                excel(
                    "inferSchema", "true", "dropTrailingEmptyColumns", "true", "excerptSize", "1")))
        .singleElement()
        .asString()
        .contains("[note]")
        .endsWith("again with a larger excerptSize.");
  }

  @Test
  void aLateValueLeftOfTheTableNeedsAStartCell() {
    saveLongSheet(row("x", 1));
    assertThat(warnings(excel("inferSchema", "true")))
        .singleElement()
        .asString()
        .endsWith("set dataAddress to the start cell A1.");
    assertThat(warnings(excel("inferSchema", "true", "dataAddress", "A1"))).isEmpty();
  }

  @Test
  void aLateValueRightOfItNeedsAllRowsLookedAt() {
    saveLongSheet(row(null, 1, "x"));
    assertThat(warnings(excel())).singleElement().asString().contains("in, set inferSchema=true");
    assertThat(warnings(excel("inferSchema", "true", "excerptSize", "5")))
        .singleElement()
        .asString()
        .endsWith("again with a larger excerptSize.");
    assertThat(warnings(excel().schema("a int")))
        .singleElement()
        .asString()
        .endsWith("in, give a wider schema.");
  }

  @Test
  void aFileWithoutHeaderWhoseFirstColumnIsEmptyIsNotShiftedInSilence() {
    Xlsx.of(row(1, 2)).save(folder.resolve("1.xlsx"));
    Xlsx.of(row(null, 3)).save(folder.resolve("2.xlsx"));
    assertThat(warnings(excel("header", "false")))
        .singleElement()
        .asString()
        .contains("2.xlsx", "dataAddress=A1");
  }
}
