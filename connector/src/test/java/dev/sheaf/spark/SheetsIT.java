package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Xlsx;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Choosing sheets and ranges. */
class SheetsIT {
  @TempDir static Path folder;
  private static String file;

  @BeforeAll
  static void save() {
    file =
        new Xlsx()
            .sheet("Secret", row("v"), row("secret"))
            .state("Secret", "hidden")
            .sheet("Grid", row("a", "b", "c"), row(1, 2, 3), row(4, 5, 6), row(7, 8, 9))
            .sheet("Q1", row("v"), row("q1"))
            .sheet("Q2", row("w", "v"), row("x", "q2"))
            .sheet("It's! here ", row("v"), row("odd"))
            .sheet("1", row("v"), row("one"))
            .save(folder.resolve("book.xlsx"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "sheet;Secret;secret",
        "sheet;0;secret",
        "sheet;1;one",
        "sheet;it's! HERE;odd",
        "sheetName;q1;q1",
        "sheet;Q?;q1|null q2|x",
        "dataAddress;secret;secret",
        "dataAddress;'It''s! here '!A1;odd",
        "dataAddress;It's! here;odd",
        "dataAddress;2!A1;q1",
        "dataAddress;'Q1';q1",
        "dataAddress;Q1!;q1",
        "dataAddress;B2;5|6 8|9",
        "dataAddress;$A$1:$B$2;1|2",
        "dataAddress;Grid!b:b;2 5 8",
        "dataAddress;2:3;4|5|6",
        "dataAddress;A1:XFD1048576;1|2|3 4|5|6 7|8|9",
        "header;true;1|2|3 4|5|6 7|8|9"
      })
  void selects(String option, String value, String expected) {
    assertThat(String.join(" ", rows(excel(option, value).load(file)))).isEqualTo(expected);
  }

  @Test
  void patternsTakeVisibleSheetsWithATaskEach() {
    Dataset<Row> all = excel("sheet", "*", "columnNameOfSheet", "s").load(file).select("s");
    assertThat(rows(all)).containsExactly("Grid", "Grid", "Grid", "Q1", "Q2", "It's! here ", "1");
    assertThat(all.rdd().getNumPartitions()).isEqualTo(5);
    assertThat(rows(excel("sheet", "Q[2-9]|S.*", "sheetNameIsRegex", "true").load(file)))
        .containsExactly("x|q2");
  }

  @Test
  void sheetsShareTasksWhereTheSharedStringsOutweighThem() {
    Random random = new Random(1);
    Xlsx book = new Xlsx();
    List<String> texts = new ArrayList<>();
    for (int sheet = 0; sheet < 8; sheet++) {
      texts.add(new BigInteger(100_000, random).toString(36));
      book.sheet("S" + sheet, row("v"), row(texts.get(sheet)));
    }
    Dataset<Row> all = excel("sheet", "*").load(book.save(folder.resolve("texts.xlsx")));
    assertThat(all.rdd().getNumPartitions()).isEqualTo(2);
    assertThat(rows(all)).isEqualTo(texts);
  }

  @Test
  void sheetsShareTasksWhereEachTaskMustUnpackTheFile() throws IOException {
    Random random = new Random(1);
    Xlsx book = new Xlsx();
    for (int sheet = 0; sheet < 8; sheet++) {
      book.sheet(
          "S" + sheet,
          Stream.generate(() -> row(random.nextDouble())).limit(1500).toArray(Object[][]::new));
    }
    String plain = book.save(folder.resolve("numbers.xlsx"));
    try (OutputStream packed =
        new GZIPOutputStream(Files.newOutputStream(Path.of(plain + ".gz")))) {
      Files.copy(Path.of(plain), packed);
    }
    assertThat(excel("sheet", "*", "header", "false").load(plain).rdd().getNumPartitions())
        .isEqualTo(8);
    Dataset<Row> all = excel("sheet", "*", "header", "false").load(plain + ".gz");
    assertThat(all.rdd().getNumPartitions()).isEqualTo(2);
    assertThat(all.count()).isEqualTo(8 * 1500);
  }

  @Test
  void aMissingSheetListsThoseThatExist() {
    assertThat(failure(() -> excel("sheet", "Nope").load(file)))
        .contains("book.xlsx", "Nope", "\"Secret\" (hidden), \"Grid\"", "ignoreMissingSheet");
    assertThat(excel("sheet", "Nope*", "ignoreMissingSheet", "true").load(file).count()).isZero();
  }

  @Test
  void doubtfulAddressesAreRefused() {
    assertThat(failure(() -> excel("dataAddress", "Q1").load(file)))
        .contains("both a cell and", "sheet=Q1");
    assertThat(failure(() -> excel("dataAddress", "A1:").load(file)))
        .contains("dataAddress", "B3:F35");
    assertThat(failure(() -> excel("dataAddress", "Q1!A1", "sheet", "Q2").load(file)))
        .contains("only one of them");
    assertThat(failure(() -> excel("sheet", "(", "sheetNameIsRegex", "true").load(file)))
        .contains("no regular expression");
  }

  @Test
  void listsSheets() {
    Dataset<Row> sheets = excel("operation", "listSheets").load(file);
    assertThat(sheets.schema().simpleString())
        .isEqualTo("struct<sheetIndex:bigint,sheetName:string,visibility:string,file:string>");
    assertThat(rows(sheets))
        .hasSize(6)
        .startsWith("0|Secret|hidden|file:" + file, "1|Grid|visible|file:" + file);
  }

  @Test
  void thePlanNamesSheetRangeAndLimit() {
    String plan =
        excel("dataAddress", "Grid!B1:C3")
            .load(file)
            .select("b")
            .limit(1)
            .queryExecution()
            .executedPlan()
            .toString();
    assertThat(plan).contains("Sheet: Grid", "Range: B1:C3", "PushedLimit: 1", "ColumnarToRow");
  }
}
