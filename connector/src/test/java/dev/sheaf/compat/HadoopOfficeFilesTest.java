package dev.sheaf.compat;

import static dev.sheaf.compat.HadoopOfficeReads.book;
import static dev.sheaf.compat.HadoopOfficeReads.sheet;
import static dev.sheaf.compat.HadoopOfficeReads.values;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Linked workbooks, and the choice of files by their properties. */
class HadoopOfficeFilesTest {
  private static final String LINKED = "read.linkedworkbooks=true";

  @TempDir Path folder;

  /** A workbook in the folder "in" that sums two cells of another, and stores -1 as the result. */
  private Path linkingTo(String target) throws IOException {
    return book(
        folder.resolve("in/main.xlsx"),
        book -> {
          XSSFWorkbook main = (XSSFWorkbook) book;
          main.setCellFormulaValidation(false);
          main.linkExternalWorkbook("placeholder.xlsx", new XSSFWorkbook());
          var link = main.getExternalLinksTables().get(0).getPackagePart();
          var old =
              link.getRelationship(
                  main.getExternalLinksTables()
                      .get(0)
                      .getCTExternalLink()
                      .getExternalBook()
                      .getId());
          link.removeRelationship(old.getId());
          link.addExternalRelationship(target, old.getRelationshipType(), old.getId());
          sheet(book, "S", "=SUM('[1]My rates'!A1:B1)");
        });
  }

  private Path rates(String path, String row) throws IOException {
    return book(folder.resolve(path), book -> sheet(book, "My rates", row));
  }

  @Test
  void opensLinksOnlyWhenAskedAndOnlyByTheirFileName() throws IOException {
    Path outside = rates("rates 1.xlsx", "100|100");
    rates("in/rates 1.xlsx", "2|=A1*2");
    for (String target :
        List.of(
            "../rates%201.xlsx",
            "..%2Frates%201.xlsx", "..%5Crates%201.xlsx", outside.toUri().toString())) {
      assertThat(values(linkingTo(target), LINKED)).as(target).containsExactly("6");
    }
    assertThat(values(linkingTo("rates%201.xlsx"))).containsExactly("-1");
  }

  @Test
  void failsOnAMissingLinkUnlessToldOtherwise() throws IOException {
    rates("other/rates.xlsx", "1|2");
    Path file = linkingTo("../other/rates.xlsx");
    assertThat(failure(() -> values(file, LINKED)))
        .contains("main.xlsx", "\"rates.xlsx\"", "ignoreMissingLinkedWorkbooks");
    assertThat(values(file, LINKED, "read.ignoremissinglinkedworkbooks=true"))
        .containsExactly("-1");
    assertThat(values(file, LINKED, "read.linkedworkbooks.location=" + folder.resolve("other")))
        .containsExactly("3");
  }

  @Test
  void decryptsALinkedWorkbook() throws IOException {
    Path file = linkingTo("rates.xlsx");
    spark()
        .sql("SELECT 4, 5")
        .write()
        .format("excel")
        .option("header", false)
        .option("sheet", "My rates")
        .option("workbookPassword", "secret")
        .save(folder.resolve("in/rates.xlsx").toString());
    assertThat(values(file, LINKED, "read.security.crypt.linkedworkbooks.rates.xlsx=secret"))
        .containsExactly("9");
    assertThat(failure(() -> values(file, LINKED))).contains("rates.xlsx", "password");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "title=Q.*;new old",
        "title=Q1;new",
        "title=Q;",
        "title=Q2,subject=Sales;old",
        "title=Q1,subject=Sales;",
        "title=Q1,subject=Sales,matchAll=false;new old",
        "custom.TeamName=red;new old",
        "custom.TeamName=blue;old",
        "lastmodifiedbyuser=bob;old",
        "lastmodifiedbyuser=ann,author=bob;new",
        "author=eve;new old",
        "created=01:05:00 04.03.2021,createddatetime=Thu Mar 04 13:05:00 .* 2021;new old",
        "created=2020.*,createddatetime=2020.*;",
        "nonsense=x;new old"
      })
  void filtersOnProperties(String filters, @Nullable String expected) throws IOException {
    Date created = Date.from(Instant.parse("2021-03-04T13:05:00Z"));
    book(
        folder.resolve("a.xlsx"),
        book -> {
          sheet(book, "S", "new");
          var properties = ((XSSFWorkbook) book).getProperties();
          properties.getCoreProperties().setTitle("Q1");
          properties.getCoreProperties().setLastModifiedByUser("ann");
          properties.getCoreProperties().setCreated(Optional.of(created));
          properties.getCustomProperties().addProperty("TeamName", "red");
        });
    book(
        folder.resolve("b.xls"),
        book -> {
          sheet(book, "S", "old");
          ((HSSFWorkbook) book).createInformationProperties();
          var summary = ((HSSFWorkbook) book).getSummaryInformation();
          summary.setTitle("Q2");
          summary.setSubject("Sales");
          summary.setAuthor("eve");
          summary.setCreateDateTime(created);
        });
    String[] options =
        Stream.of(filters.split(","))
            .map(filter -> "read.filter.metadata." + filter)
            .toArray(String[]::new);
    assertThat(String.join(" ", values(folder, options)))
        .isEqualTo(expected == null ? "" : expected);
  }
}
