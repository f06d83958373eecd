package dev.sheaf.compat;

import static dev.sheaf.compat.Office.cells;
import static dev.sheaf.compat.Office.read;
import static dev.sheaf.compat.Office.write;
import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static dev.sheaf.testing.Sparks.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sheaf.testing.Logs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HadoopOfficeWritingTest {
  private static final String TYPE = "write.mimetype";

  @TempDir Path home;

  private static Workbook poi(Path file) throws IOException {
    return WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(file)));
  }

  @ParameterizedTest
  @ValueSource(strings = {Office.XLSX, Office.XLS})
  void cellsHaveFormulasResultsAndComments(String type) throws IOException {
    Path file =
        write(
            cells(
                "||1|A1|Data",
                "|This is a comment|2|A2|Data",
                "||3|A3|Data",
                "||A2+A3|B1|Data",
                "007|||C3|Data"),
            home,
            TYPE,
            type,
            "write.comment.author",
            "Ann",
            "write.comment.width",
            "4",
            "hadoopoffice.write.comment.height",
            "6");
    assertThat(read(file)).containsExactly("1|5|null", "2|null|null", "3|null|007");
    try (Workbook book = poi(file)) {
      assertThat(book).extracting(Sheet::getSheetName).containsExactly("Data");
      assertThat(book.getSheetAt(0).getRow(0).getCell(1).getCellFormula()).isEqualTo("A2+A3");
      var comment = book.getSheetAt(0).getRow(1).getCell(0).getCellComment();
      assertThat(comment.getString().getString()).isEqualTo("This is a comment");
      assertThat(comment.getAuthor()).isEqualTo("Ann");
      assertThat(comment.getClientAnchor().getCol2()).isEqualTo((short) 4);
      assertThat(comment.getClientAnchor().getRow2()).isEqualTo(7);
    }
  }

  @Test
  void rowsOfStructsAndPlainColumnsShareASingleFile() {
    Path file = home.resolve("mixed.xlsx");
    spark()
        .sql(
            "select 4 n, array(struct('' a, '' b, '' c, '' d, '' e), struct('' a, '' b, 'A2*2' c,"
                + " 'C2' d, '' e)) cells")
        .write()
        .format("excel")
        .option("writeCells", true)
        .save(file.toString());
    assertThat(rows(excel("header", "false", "dataAddress", "A2:C2").load(file.toString())))
        .containsExactly("4|null|8");
  }

  @Test
  void badCellsFail() {
    assertThat(failure(() -> write(cells("a|||A1|S", "b|||A1|s"), home)))
        .contains("S!A1", "two values");
    assertThat(failure(() -> write(cells("a|||A1|"), home, "write.header.write", "true")))
        .contains("Sheet1!A1", "two values");
    assertThat(failure(() -> write(cells("a|||IW1|S"), home, TYPE, Office.XLS)))
        .contains("IV65536");
    assertThat(failure(() -> write(cells("||1+|B2|S"), home)))
        .contains("S!B2", "cannot be written");
    assertThat(failure(() -> write(cells("a|b"), home))).contains("array of 2");
    assertThat(failure(() -> write(cells("a|||A1|S"), home, "maxWorkbookMemory", "100")))
        .contains("maxWorkbookMemory");
    assertThat(failure(() -> write(cells(), home, TYPE, "text/csv"))).contains("write.mimetype");
  }

  @ParameterizedTest
  @ValueSource(strings = {Office.XLSX, Office.XLS})
  void formulasUseLinkedWorkbooks(String type) throws IOException {
    Path one = Files.move(write(cells("||20|A1|In"), home, TYPE, type), home.resolve("one.x"));
    Path two =
        Files.move(
            write(cells("||3|A1|In"), home, TYPE, type, "write.security.crypt.password", "p"),
            home.resolve("two.x"));
    Path file =
        write(
            cells("||[one.x]In!A1+[two.x]In!A1|A1|S"),
            home,
            TYPE,
            type,
            "write.linkedworkbooks",
            "[" + one.toUri() + "]:[" + two + "]",
            "write.security.crypt.linkedworkbooks.two.x",
            "p");
    assertThat(read(file)).containsExactly("23");
    assertThat(
            failure(
                () ->
                    write(
                        cells("||1|B1|S"),
                        home,
                        TYPE,
                        type,
                        "write.template.file",
                        file.toString())))
        .contains("another workbook");
    assertThat(
            read(
                write(
                    cells("||1|B1|S"),
                    home,
                    TYPE,
                    type,
                    "write.template.file",
                    file.toString(),
                    "write.ignoremissinglinkedworkbooks",
                    "true")))
        .containsExactly("23|1");
  }

  @Test
  void cellsOverlayTheCorpusTemplate() throws IOException {
    Path template =
        Path.of(System.getProperty("sheaf.corpus", "absent"), "hadoopoffice", "templatetest1.xlsx");
    assumeTrue(Files.exists(template), "needs the corpus");
    assertThat(
            read(
                write(
                    cells("Test5|||A4|Table1", "||60|B4|Table1"),
                    home,
                    "write.template.file",
                    template.toString())))
        .containsExactly("Test|10", "Test2|50", "Test3|20", "Test5|60");
  }

  @ParameterizedTest
  @ValueSource(strings = {Office.XLSX, Office.XLS})
  void aTemplatesPasswordOnlyOpensIt(String type) throws IOException {
    Path template =
        write(
            spark().sql("select 'old' a, 'kept' b"),
            home,
            TYPE,
            type,
            "write.security.crypt.password",
            "t");
    assertThat(
            read(
                write(
                    spark().sql("select 'new' a"),
                    home,
                    TYPE,
                    type,
                    "write.template.file",
                    template.toString(),
                    "write.template.password",
                    "t")))
        .containsExactly("new|kept");
  }

  @Test
  void plainColumnsAreTypedAndFormatted() throws IOException {
    Dataset<Row> frame =
        spark().sql("select 1.5d n, date'2024-01-31' d, timestamp'2024-01-31 09:30:00' t");
    Map<List<String>, List<String>> formats =
        Map.of(
            List.of("write.lowFootprint", "true"),
                List.of("General", "m/d/yy", "m/d/yy, h:mm AM/PM"),
            List.of("write.simple.dateFormat", "de", "write.simple.dateTimeFormat", "de"),
                List.of("General", "dd.mm.yy", "dd.mm.yy, hh:mm"),
            List.of(
                    "write.simple.datePattern",
                    "yyyy/MM/dd",
                    "write.simple.dateTimePattern",
                    "yyyy/MM/dd HH:mm"),
                List.of("General", "yyyy/mm/dd", "yyyy/mm/dd hh:mm"));
    for (var format : formats.entrySet()) {
      try (Workbook book = poi(write(frame, home, format.getKey().toArray(String[]::new)))) {
        var row = book.getSheet("Sheet1").getRow(0);
        assertThat(row).extracting(Cell::getCellType).containsOnly(CellType.NUMERIC);
        assertThat(row)
            .extracting(cell -> cell.getCellStyle().getDataFormatString())
            .isEqualTo(format.getValue());
      }
    }
  }

  @Test
  void aFullSheetContinuesWithoutAHeader() throws IOException {
    Dataset<Row> frame = spark().range(0, 65_536, 1, 1).toDF();
    try (Workbook book =
        poi(
            write(
                frame,
                home,
                TYPE,
                Office.XLS,
                "write.header.write",
                "true",
                "write.spark.defaultsheetname",
                "Ids"))) {
      assertThat(book).extracting(Sheet::getSheetName).containsExactly("Ids", "Ids2");
      assertThat(book.getSheet("Ids").getRow(0).getCell(0).getStringCellValue()).isEqualTo("id");
      assertThat(book.getSheet("Ids2").getRow(0).getCell(0).getNumericCellValue())
          .isEqualTo(65_535);
    }
  }

  @Test
  void propertiesGoByEitherSetOfKeys() throws IOException {
    Dataset<Row> frame = spark().sql("select 1");
    try (var book =
        (XSSFWorkbook)
            poi(
                write(
                    frame,
                    home,
                    "write.metadata.lastmodifiedbyuser",
                    "Ann",
                    "write.metadata.contenttype",
                    "memo",
                    "write.metadata.created",
                    "09:30:00 31.01.2024",
                    "write.metadata.custom.team",
                    "red"))) {
      var core = book.getProperties().getCoreProperties();
      assertThat(core.getLastModifiedByUser()).isEqualTo("Ann");
      assertThat(core.getContentType()).isEqualTo("memo");
      assertThat(core.getCreated()).isEqualTo(Instant.parse("2024-01-31T09:30:00Z"));
      assertThat(book.getProperties().getCustomProperties().getProperty("team").getLpwstr())
          .isEqualTo("red");
    }
    try (var book =
        (HSSFWorkbook)
            poi(
                write(
                    frame,
                    home,
                    TYPE,
                    Office.XLS,
                    "write.metadata.author",
                    "Ann",
                    "write.metadata.comments",
                    "c",
                    "write.metadata.applicationname",
                    "app",
                    "write.metadata.wordcount",
                    "7",
                    "write.metadata.edittime",
                    "600000000"))) {
      var summary = book.getSummaryInformation();
      assertThat(
              List.<Object>of(
                  summary.getAuthor(),
                  summary.getComments(),
                  summary.getApplicationName(),
                  summary.getWordCount(),
                  summary.getEditTime()))
          .containsExactly("Ann", "c", "app", 7, 600_000_000L);
    }
  }

  @Test
  void outputIsCompressedAndPartitioned() throws IOException {
    String compress = "mapreduce.output.fileoutputformat.compress";
    Dataset<Row> frame = spark().sql("select 'a' name, 2019 Year");
    Path file = write(frame, home, compress, "true");
    assertThat(file.toString()).endsWith(".xlsx.gz");
    try (Workbook book =
        new XSSFWorkbook(new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(file))))) {
      assertThat(book.getSheetAt(0).getRow(0).getCell(0).getStringCellValue()).isEqualTo("a");
    }
    Path folder = home.resolve("out.xlsx");
    with(
        compress,
        "true",
        () ->
            frame
                .write()
                .format(Office.FORMAT)
                .partitionBy("Year")
                .option(compress + ".codec", "org.apache.hadoop.io.compress.BZip2Codec")
                .save(folder.toString()));
    assertThat(folder.resolve("Year=2019")).isDirectoryContaining("glob:**.xlsx.bz2");
    assertThat(read(folder)).containsExactly("a|2019");
    assertThat(failure(() -> write(frame, home, compress, "true", compress + ".codec", "zip")))
        .contains("Hadoop codec");
  }

  @Test
  void withoutSpillingOverAFullSheetContinuesInAnotherFile() throws IOException {
    Path folder = home.resolve("out");
    spark()
        .range(0, 3, 1, 1)
        .write()
        .format(Office.FORMAT)
        .option(TYPE, Office.XLS)
        .option("dataAddress", "A65535")
        .option("write.simple.spilloversheet", "false")
        .save(folder.toString());
    List<List<String>> parts = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path part : files.filter(file -> file.toString().endsWith(".xls")).toList()) {
        parts.add(Books.cells(part, null));
      }
    }
    assertThat(parts)
        .containsExactlyInAnyOrder(
            List.of("Sheet1!A65535=0", "Sheet1!A65536=1"), List.of("Sheet1!A65535=2"));
  }

  @Test
  void theOlderNamesSetTheHeaderAndTheDateLocale() throws IOException {
    Path file =
        write(
            spark().sql("select date'2024-01-31' d"),
            home,
            "write.spark.useHeader",
            "true",
            "write.spark.datelocale",
            "de");
    assertThat(Books.cells(file, null)).containsExactly("Sheet1!A1=d", "Sheet1!A2=31.01.24");
  }

  @ParameterizedTest
  @ValueSource(strings = {Office.XLSX, Office.XLS})
  void aFormulaThatCannotBeCalculatedIsKeptWithAWarning(String type) throws IOException {
    Path folder = home.resolve("out");
    List<String> warnings =
        Logs.warnings(
            () ->
                cells("||INFO(\"system\")|A1|S", "||1+2|B1|S")
                    .write()
                    .format(Office.FORMAT)
                    .option(TYPE, type)
                    .save(folder.toString()));
    assertThat(warnings)
        .anySatisfy(
            warning -> assertThat(warning).contains("S!A1", "cannot be calculated", "#N/A"));
    try (Workbook book = poi(Books.onlyPart(folder))) {
      var row = book.getSheet("S").getRow(0);
      assertThat(row.getCell(0).getCellFormula()).isEqualTo("INFO(\"system\")");
      assertThat(row.getCell(0).getErrorCellValue()).isEqualTo(FormulaError.NA.getCode());
      assertThat(row.getCell(1).getNumericCellValue()).isEqualTo(3);
    }
  }
}
