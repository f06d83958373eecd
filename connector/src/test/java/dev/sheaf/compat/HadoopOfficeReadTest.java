package dev.sheaf.compat;

import static dev.sheaf.compat.HadoopOfficeReads.FORMAT;
import static dev.sheaf.compat.HadoopOfficeReads.HEADER;
import static dev.sheaf.compat.HadoopOfficeReads.SIMPLE;
import static dev.sheaf.compat.HadoopOfficeReads.book;
import static dev.sheaf.compat.HadoopOfficeReads.field;
import static dev.sheaf.compat.HadoopOfficeReads.read;
import static dev.sheaf.compat.HadoopOfficeReads.sheet;
import static dev.sheaf.compat.HadoopOfficeReads.types;
import static dev.sheaf.compat.HadoopOfficeReads.values;
import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HadoopOfficeReadTest {
  @TempDir Path folder;

  private Path oneSheet(String... rows) throws IOException {
    return book(folder.resolve("one.xlsx"), book -> sheet(book, "S", rows));
  }

  private Path twoSheets() throws IOException {
    return book(
        folder.resolve("two.xlsx"),
        book -> {
          sheet(book, "A", "a1", "a2", "a3");
          sheet(book, "B", "b1", "b2", "b3");
          book.setSheetHidden(1, true);
        });
  }

  @Test
  void takesOptionsInAnyCaseAndFromHadoopsSettings() throws IOException {
    Path file = twoSheets();
    assertThat(values(file, "HadoopOffice.READ.Sheets=B:A"))
        .containsExactly("b1", "b2", "b3", "a1", "a2", "a3");
    var settings = spark().sparkContext().hadoopConfiguration();
    settings.set("hadoopoffice.read.sheets", "B");
    try {
      assertThat(values(file)).containsExactly("b1", "b2", "b3");
      assertThat(values(file, "read.sheets=A")).containsExactly("a1", "a2", "a3");
      assertThat(values(file, "read.sheets=")).hasSize(6);
      assertThat(rows(excel().load(file.toString()))).containsExactly("a2", "a3");
    } finally {
      settings.unset("hadoopoffice.read.sheets");
    }
  }

  @Test
  void namesWhatIsWrong() throws IOException {
    Path file = twoSheets();
    assertThat(failure(() -> values(file, "read.sheets=A:C")))
        .contains("two.xlsx", "no sheet \"C\"", "\"B\"");
    assertThat(failure(() -> values(file, "read.lowFootprint=yes")))
        .contains("read.lowfootprint", "true or false");
    assertThat(failure(() -> values(file, "read.filter.metadata.title=(")))
        .contains("regular expression");
  }

  @ParameterizedTest
  @CsvSource({
    "false,false,a3 b1 b2 b3",
    "true,false,a3 b2 b3",
    "false,true,a3 b2 b3",
    "true,true,a3 b3"
  })
  void skipsInTheFirstSheetOrInAll(boolean lines, boolean headers, String expected)
      throws IOException {
    Path file = twoSheets();
    String skip = "read.sheet.skiplines.num=1";
    String allLines = "read.sheet.skiplines.allsheets=" + lines;
    String allHeaders = "read.header.skipheaderinallsheets=" + headers;
    assertThat(String.join(" ", values(file, HEADER, skip, allLines, allHeaders)))
        .isEqualTo(expected);
    Dataset<Row> simple =
        read(file, SIMPLE, "read.spark.useHeader=true", skip, allLines, allHeaders);
    assertThat(simple.columns()).containsExactly("a2");
    assertThat(String.join(" ", rows(simple))).isEqualTo(expected);
  }

  @Test
  void recalculatesUnlessTheFootprintIsLow() throws IOException {
    Path file = oneSheet("2|=A1*3");
    assertThat(values(file)).containsExactly("2,6");
    assertThat(values(file, "read.lowFootprint=true", "read.lowFootprint.parser=sax"))
        .containsExactly("2,-1");
    assertThat(field("formula", read(file, "read.lowFootprint=true"))).containsExactly(",A1*3");
  }

  @Test
  void keepsGapsAcrossBatches() throws IOException {
    List<String> lines = new ArrayList<>(Collections.nCopies(5000, "|x"));
    lines.addAll(Collections.nCopies(4000, ""));
    lines.add("||y");
    List<String> values = values(oneSheet(lines.toArray(String[]::new)));
    assertThat(values).isEqualTo(lines.stream().map(line -> line.replace('|', ',')).toList());
  }

  @Test
  void namesColumns() throws IOException {
    Path file = oneSheet("a||a|a|a2", "1|2|3|4|5", "", "|2");
    Dataset<Row> frame = read(file, SIMPLE, HEADER);
    assertThat(frame.columns()).containsExactly("a", "Col1", "a3", "a4", "a2");
    assertThat(rows(frame))
        .containsExactly("1|2|3|4|5", "null|null|null|null|null", "null|2|null|null|null");
    assertThat(read(file, SIMPLE).columns()).containsExactly("c0", "c1", "c2", "c3", "c4");
  }

  @ParameterizedTest
  @CsvSource({
    "127,-128,tinyint",
    "128,1,smallint",
    "2019,2019,smallint",
    "1,-32769,int",
    "2147483648,1,bigint",
    "12345,0.001,'decimal(8,3)'",
    "0.5,0.25,'decimal(3,2)'",
    "12abc,1,string",
    "x,1.5,string",
    "TRUE,FALSE,boolean",
    "10000000000000000000,1,'decimal(20,0)'"
  })
  void infersATypeThatHoldsEveryValue(String first, String second, String type) throws IOException {
    assertThat(types(read(oneSheet(first, second), SIMPLE))).isEqualTo("c0:" + type);
  }

  @Test
  void keepsDigitsThatTheFormatHides() throws IOException {
    Path file =
        book(
            folder.resolve("round.xlsx"),
            book -> {
              var style = book.createCellStyle();
              style.setDataFormat(book.createDataFormat().getFormat("0.0"));
              sheet(book, "S", "1.234").getRow(0).getCell(0).setCellStyle(style);
            });
    assertThat(rows(read(file, SIMPLE))).containsExactly("1.234");
    assertThat(values(file, "read.locale.bcp47=de")).containsExactly("1,2");
  }

  @Test
  void infersFromSoManyRows() throws IOException {
    Path file = oneSheet("1", "2", "300");
    assertThat(types(read(file, SIMPLE, "read.spark.simpleMode.maxInferRows=-1")))
        .isEqualTo("c0:smallint");
    Dataset<Row> sampled = read(file, SIMPLE, "read.spark.simpleMode.maxInferRows=2");
    assertThat(types(sampled)).isEqualTo("c0:tinyint");
    assertThat(failure(sampled::collectAsList)).contains("A3", "excerptSize");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "3/4/21;read.emulatecsv=false;2021-03-04",
        "3/4/2021;read.simple.dateFormat=US;2021-03-04",
        "12/31/99;twoDigitYearStart=1950;1999-12-31",
        "12/31/99;read.simple.dateFormat=en;1999-12-31",
        "03.04.21;read.simple.dateFormat=de;2021-04-03",
        "03/04/2021;read.spark.simpleMode.dateLocale=fr;2021-04-03",
        "2021_04_03;read.simple.datePattern=yyyy_MM_dd;2021-04-03",
        "3/4/21 1:05 PM;read.mimetype=;2021-03-04T13:05:00Z",
        "03.04.21, 13:05;read.simple.dateTimeFormat=de;2021-04-03T13:05:00Z",
        "13h05 2021_04_03;read.simple.dateTimePattern=HH'h'mm yyyy_MM_dd;2021-04-03T13:05:00Z",
        "1.234,5;read.simple.decimalFormat=de;1234.5",
        "1,234.5;read.locale.bcp47=de;1234.5"
      })
  void parsesText(String text, String option, String expected) throws IOException {
    assertThat(rows(read(oneSheet("'" + text), SIMPLE, option))).containsExactly(expected);
  }

  @Test
  void bindsAGivenSchemaBySheetColumn() throws IOException {
    Path file = oneSheet("|b|a", "|1|x");
    Dataset<Row> frame =
        spark()
            .read()
            .format(FORMAT)
            .option("read.spark.simpleMode", true)
            .option("read.header.read", true)
            .schema("a string, c int, b string")
            .load(file.toString());
    assertThat(rows(frame)).containsExactly("null|1|x");
  }

  @Test
  void servesTables() throws IOException {
    String create =
        "CREATE TABLE %s USING " + FORMAT + " OPTIONS (path '" + oneSheet("n", "7") + "'%s)";
    try {
      spark().sql(create.formatted("office_cells", ""));
      spark()
          .sql(
              create.formatted(
                  "office_simple",
                  ", read.spark.simpleMode true, hadoopoffice.read.header.read true"));
      assertThat(field("address", spark().table("office_cells"))).containsExactly("A1", "A2");
      assertThat(rows(spark().sql("SELECT n + 1 FROM office_simple"))).containsExactly("8");
    } finally {
      spark().sql("DROP TABLE IF EXISTS office_cells");
      spark().sql("DROP TABLE IF EXISTS office_simple");
    }
  }
}
