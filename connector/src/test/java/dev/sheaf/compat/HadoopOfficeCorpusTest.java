package dev.sheaf.compat;

import static dev.sheaf.compat.HadoopOfficeReads.FORMAT;
import static dev.sheaf.compat.HadoopOfficeReads.HEADER;
import static dev.sheaf.compat.HadoopOfficeReads.SIMPLE;
import static dev.sheaf.compat.HadoopOfficeReads.corpus;
import static dev.sheaf.compat.HadoopOfficeReads.field;
import static dev.sheaf.compat.HadoopOfficeReads.read;
import static dev.sheaf.compat.HadoopOfficeReads.types;
import static dev.sheaf.compat.HadoopOfficeReads.values;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The results that HadoopOffice's own tests expect of its workbooks. */
class HadoopOfficeCorpusTest {
  private static final String GERMAN = "read.locale.bcp47=de";
  private static final String HEADERS = "read.header.skipheaderinallsheets=true";
  private static final List<String> FIRST_SHEET =
      List.of("test1,test2,test3,test4", "4", "31/12/99,5,,,null", "1", "2,6,10", "3,4,15");
  private static final List<String> SECOND_SHEET = List.of("8,99", "test", ",,seven");
  private static final String SIMPLE_TYPES =
      "decimalsc1:decimal(3,2),booleancolumn:boolean,datecolumn:date,stringcolumn:string,"
          + "decimalp8sc3:decimal(8,3),bytecolumn:tinyint,shortcolumn:smallint,intcolumn:int,longcolumn:bigint";

  @ParameterizedTest
  @ValueSource(strings = {"excel2013test.xlsx", "excel2003test.xls"})
  void givesRowsOfCellStructs(String name) {
    Dataset<Row> frame = read(corpus(name), GERMAN);
    assertThat(field("formattedValue", frame)).isEqualTo(FIRST_SHEET);
    assertThat(field("formula", frame).subList(4, 6))
        .containsExactly(",A5*A6,A2+B5", ",,SUM(B3:B6)");
    assertThat(field("address", frame).get(2)).isEqualTo("A3,B3,,,E3");
    assertThat(frame.selectExpr("explode(rows) as cell").select("cell.sheetName").collectAsList())
        .hasSize(17);
  }

  @Test
  void readsAllSheetsOrTheListedOnes() {
    Path file = corpus("excel2013testmultisheet.xlsx");
    assertThat(values(file))
        .isEqualTo(Stream.concat(FIRST_SHEET.stream(), SECOND_SHEET.stream()).toList());
    assertThat(values(file, "read.sheets=testsheet")).isEqualTo(SECOND_SHEET);
  }

  @ParameterizedTest
  @CsvSource({"gz,gz", "bzip2,bz2"})
  void unpacks(String codec, String suffix, @TempDir Path folder)
      throws IOException, CompressorException {
    Path source = corpus("excel2013testmultisheet.xlsx");
    Path packed = folder.resolve("book.xlsx." + suffix);
    try (OutputStream out =
        new CompressorStreamFactory()
            .createCompressorOutputStream(codec, Files.newOutputStream(packed))) {
      Files.copy(source, out);
    }
    assertThat(values(packed)).hasSize(9).endsWith(",,seven");
  }

  @ParameterizedTest
  @ValueSource(strings = {"excel2013testemptyrows.xlsx", "excel2003testemptyrows.xls"})
  void keepsAbsentRows(String name) {
    assertThat(rows(read(corpus(name)).selectExpr("size(rows)")))
        .containsExactly("0", "2", "0", "1", "3", "3");
  }

  @Test
  void givesComments() {
    assertThat(
            rows(
                read(corpus("excel2013comment.xlsx"))
                    .selectExpr("inline(rows)")
                    .where("comment != ''")
                    .select("sheetName", "address", "comment")))
        .containsExactly(
            "CommentSheet|A1|First comment",
            "CommentSheet|B3|Second comment",
            "CommentSheet|C4|Third comment");
  }

  @ParameterizedTest
  @ValueSource(strings = {"excel2013encrypt.xlsx", "excel2003encrypt.xls"})
  void decrypts(String name) {
    Path file = corpus(name);
    assertThat(values(file, "hadoopoffice.read.security.crypt.password=test"))
        .startsWith("test1,test2,test3");
    assertThat(failure(() -> values(file, "read.security.crypt.password=test2")))
        .contains(name, "password");
  }

  @ParameterizedTest
  @ValueSource(strings = {"excel2013linkedworkbooks.xlsx", "excel2003linkedworkbooks.xls"})
  void recalculatesFromLinkedWorkbooks(String name) {
    assertThat(values(corpus(name), "read.linkedworkbooks=true"))
        .containsExactly("test1,test2,test3", "3,5");
  }

  @Test
  void dropsAndRenamesHeaders() {
    Path file = corpus("multisheetheader.xlsx");
    Dataset<Row> frame = read(file, SIMPLE, HEADER, HEADERS);
    assertThat(frame.columns()).containsExactly("column1", "column2", "column3");
    assertThat(rows(frame)).hasSize(6).startsWith("1|test1|10").element(3).isEqualTo("50|test1|80");
    assertThat(
            read(
                    file,
                    SIMPLE,
                    HEADER,
                    HEADERS,
                    "read.header.column.names.regex=column",
                    "read.header.column.names.replace=spalte")
                .columns())
        .containsExactly("spalte1", "spalte2", "spalte3");
  }

  @Test
  void skipsLines() {
    Dataset<Row> frame =
        read(
            corpus("skipsheet.xlsx"),
            HEADER,
            HEADERS,
            "read.sheet.skiplines.num=5",
            "read.sheet.skiplines.allsheets=true");
    assertThat(
            rows(
                frame.selectExpr(
                    "array_join(rows.formattedValue, ',')",
                    "rows[0].sheetName",
                    "rows[0].address")))
        .hasSize(6)
        .startsWith("20,test2,5|Sheet1|A7")
        .element(3)
        .isEqualTo("90,test2,230|Sheet2|A7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"testsimple.xlsx", "testemptycolumn.xlsx"})
  void infersTheNarrowestTypes(String name) {
    Dataset<Row> frame = read(corpus(name), SIMPLE, HEADER, GERMAN, "read.simple.decimalformat=de");
    assertThat(types(frame)).isEqualTo(SIMPLE_TYPES);
    List<String> rows = rows(frame);
    assertThat(rows)
        .hasSize(6)
        .startsWith("1.00|true|2017-01-01|This is a text|10.000|3|3|100|65335");
    assertThat(rows.get(2)).contains("|10|4.500|");
    assertThat(rows.get(4)).isEqualTo("null|null|null|test4|100.000|3|3|5|3147483647");
  }

  @Test
  void sizesADecimalFromText() {
    Dataset<Row> frame =
        read(corpus("sho35.xlsx"), SIMPLE, "read.locale.bcp47=us", "read.simple.decimalformat=us");
    assertThat(types(frame)).isEqualTo("c0:decimal(9,4)");
    assertThat(rows(frame)).containsExactly("16884.9240", "1725.5523");
  }

  @Test
  void infersTimestamps() {
    Dataset<Row> frame = read(corpus("datetimestamp.xlsx"), SIMPLE, HEADER);
    assertThat(types(frame))
        .isEqualTo("dateonly:date,timestamp:timestamp,timestampwithms:timestamp");
    assertThat(rows(frame)).startsWith("2018-08-07|2018-08-07T12:00:00Z|2018-08-08T12:00:00.001Z");
  }

  /** HadoopOffice makes the year an int, by its fault of widening a short at the second value. */
  @Test
  void partitionsWhatItRead(@TempDir Path folder) {
    Dataset<Row> frame = read(corpus("partitiontest.xlsx"), SIMPLE, HEADER);
    assertThat(types(frame)).isEqualTo("Name:string,Year:smallint,Month:tinyint,Day:tinyint");
    assertThat(frame.count()).isEqualTo(5);
    Path out = folder.resolve("out");
    frame.write().format(FORMAT).partitionBy("Year", "Month", "Day").save(out.toString());
    assertThat(
            Stream.of(
                "Year=2019/Month=1/Day=12", "Year=2018/Month=4/Day=7", "Year=2018/Month=2/Day=1"))
        .allMatch(name -> Files.isDirectory(out.resolve(name)));
  }
}
