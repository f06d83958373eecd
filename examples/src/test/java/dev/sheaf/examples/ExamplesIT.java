package dev.sheaf.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesIT {
  @TempDir Path folder;

  @Test
  void withNoCommandTheSampleIsReadAndQueried() {
    Outcome outcome = Outcome.of();

    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.status()).isZero();
    assertThat(outcome.tables())
        .contains(
            "day: date", "paid: boolean", "|1002|2024-03-04|Müller & Söhne|Germany|3|129.99|true|")
        .contains("|Germany|2|413.47|\n|France|2|166.5|\n|Kenya|1|108.0|\n|Brazil|1|50.0|");
  }

  @Test
  void showPrintsSheetsSchemaAndRowsUnderTheGivenOptions() {
    Path file = Samples.workbook(folder.resolve("orders [1].xlsx"));

    Outcome outcome = Outcome.of("show", file.toString(), "inferSchema=true", "dataAddress=D1:E3");

    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.status()).isZero();
    assertThat(outcome.tables())
        .containsSubsequence(
            "|0|Orders|visible|", "quantity: integer", "|France|12|\n|Germany|3|\n+");
  }

  @Test
  void aDamagedFileIsNamed() throws IOException {
    Path file = Samples.workbook(folder.resolve("cut.xlsx"));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 500));

    assertFailsWith(Outcome.of("show", file.toString()), "cut.xlsx");
  }

  @Test
  void aMissingFileIsNamed() {
    assertFailsWith(Outcome.of("show", folder.resolve("absent.xlsx").toString()), "absent.xlsx");
  }

  @Test
  void aBadOptionIsExplained() {
    String file = Samples.workbook(folder.resolve("orders.xlsx")).toString();

    assertFailsWith(Outcome.of("show", file, "mode=lenient"), "FAILFAST");
    assertFailsWith(Outcome.of("show", file, "inferSchema"), "option=value");
  }

  @Test
  void misuseGetsTheUsage() {
    assertThat(Outcome.of("show"))
        .isEqualTo(new Outcome(2, "", "Usage: examples/run show FILE [option=value ...]\n"));
    assertThat(Outcome.of("shwo").err()).contains("'shwo'", "show FILE");
    assertThat(Outcome.of("help").out())
        .contains(Examples.ALL.stream().map(Example::summary).toList());
  }

  static void assertFailsWith(Outcome outcome, String text) {
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .startsWith("Error: ")
        .contains(text)
        .doesNotContain("\tat ", "Job aborted");
  }

  @Test
  void theInputFormatLoadsAFolderIntoAParquetTable() {
    Samples.workbook(folder.resolve("a.xlsx"));
    Samples.workbook(folder.resolve("b.xlsx"));

    Outcome outcome = Outcome.of("inputformat", folder.toString());

    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.tables())
        .containsPattern("(?s)(\\|1002\\|2024-03-04\\|Müller & Söhne\\|.*){2}");
  }

  @Test
  void sqlMakesASheetThroughTheCatalog() {
    Outcome outcome = Outcome.of("sql");

    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.tables()).contains("|shop|By country|", "|Brazil|1|\n|France|2|");
  }

  @Test
  void theStreamTakesEachWorkbookOnce() {
    Outcome outcome = Outcome.of("stream");

    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out())
        .containsSubsequence("After monday.xlsx: 7 rows", "After tuesday.xlsx: 14 rows");
  }
}
