package dev.sheaf.compat;

import static dev.sheaf.compat.Books.encrypted;
import static dev.sheaf.compat.Books.inCorpus;
import static dev.sheaf.compat.Books.table;
import static dev.sheaf.compat.Books.v1;
import static dev.sheaf.compat.Books.v2;
import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.EncryptedXls;
import dev.sheaf.testing.Logs;
import dev.sheaf.testing.Xls;
import dev.sheaf.testing.Xlsx;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkExcelReadTest {
  private static final String INFER = "inferSchema";
  @TempDir Path folder;

  private String save(Object[]... rows) {
    return Xlsx.of(rows).save(folder.resolve("book.xlsx"));
  }

  @Test
  void encryptedWorkbooks() throws Exception {
    Object[][] rows = {row("A", "B", "C", "D"), row(1, 2, 3, 4)};
    Path xls =
        Files.write(
            folder.resolve("a.xls"),
            EncryptedXls.of(Xls.of(rows), EncryptionMode.binaryRC4, "fooba"));
    for (String file :
        List.of(xls.toString(), encrypted(Xlsx.of(rows), "fooba", folder.resolve("a.xlsx")))) {
      assertThat(table(v2("workbookPassword", "fooba", INFER, "true").load(file)))
          .containsExactly("A:int,B:int,C:int,D:int", "1|2|3|4");
      assertThat(rows(v1("workbookPassword", "fooba").load(file))).containsExactly("1|2|3|4");
      assertThat(failure(() -> v1("workbookPassword", "other").load(file))).contains("password");
    }
  }

  @Test
  void errorsOfAllTypes() {
    String file = inCorpus("with_errors_all_types.xlsx");
    Dataset<Row> frame = v2(INFER, "true").load(file);
    assertThat(frame.schema().fields())
        .extracting(field -> field.dataType().simpleString())
        .containsExactly("int", "boolean", "timestamp", "string", "string");
    assertThat(rows(frame).get(2)).isEqualTo("null|null|null|#NULL!|#DIV/0!");
    assertThat(rows(v2(INFER, "true", "useNullForErrorCells", "true").load(file)).get(2))
        .isEqualTo("null|null|null|null|null");
  }

  @Test
  void errorsAndEmptyTextByVersion() {
    String file = save(row("a", "b", "c"), row(Xlsx.error("#N/A"), "", " x "));
    assertThat(rows(v1().load(file))).containsExactly("null|| x ");
    assertThat(
            rows(
                v1("setErrorCellsToFallbackValues", "true", "treatEmptyValuesAsNulls", "true")
                    .load(file)))
        .containsExactly("|null| x ");
    assertThat(
            rows(
                v2(
                        "setErrorCellsToFallbackValues",
                        "true",
                        "treatEmptyValuesAsNulls",
                        "false",
                        "addColorColumns",
                        "true",
                        "ignoreLeadingWhiteSpace",
                        "true",
                        "ignoreTrailingWhiteSpace",
                        "true")
                    .load(file)))
        .containsExactly("#N/A|null| x ");
    assertThat(rows(v2("nullValue", " x ").load(file))).containsExactly("#N/A||null");
  }

  @Test
  void displayTextPlainNumbersAndResults() {
    String file =
        save(
            row("a", "b", "c"),
            row(
                new Xlsx.Formatted(0.256, "0.0%"),
                123456789012345.0,
                new Xlsx.Raw("", "<f>2*3</f><v>6</v>")));
    assertThat(
            rows(
                v2("maxRowsInMemory", "1", "maxByteArraySize", "1", "tempFileThreshold", "1")
                    .load(file)))
        .containsExactly("25.6%|1.23457E+14|6.0");
    assertThat(rows(v1("usePlainNumberFormat", "true").load(file)))
        .containsExactly("25.6%|123456789012345|6.0");
    assertThat(rows(excel("usePlainNumberFormat", "true").load(file)))
        .containsExactly("0.256|123456789012345|6");
  }

  @Test
  void inferenceByVersion() {
    String file =
        save(
            row("n", "day", "digits", "code", "typed", "grouped"),
            row(1, new Xlsx.Formatted(45292, "yyyy-mm-dd"), "12", "007", "2024-01-01", "1,234.5"));
    assertThat(table(v2(INFER, "true").load(file)))
        .startsWith("n:int,day:timestamp,digits:int,code:string,typed:string,grouped:string");
    assertThat(table(v1(INFER, "true").load(file)))
        .startsWith("n:double,day:timestamp,digits:string,code:string,typed:string,grouped:string");
  }

  @Test
  void theExcerptOfV1CountsTheHeader() {
    String file = save(row("n"), row(1), row("x"));
    assertThat(table(v1(INFER, "true", "excerptSize", "2").load(file)))
        .containsExactly("n:double", "1.0", "null");
    assertThat(table(v2(INFER, "true", "excerptSize", "2").load(file))).startsWith("n:string");
    file =
        save(
            IntStream.range(0, 11)
                .mapToObj(i -> i % 10 == 0 ? row("x") : row(i))
                .toArray(Object[][]::new));
    assertThat(table(v1(INFER, "true").load(file))).startsWith("x:double").endsWith("null");
  }

  @Test
  void noTableIsLookedFor() {
    String file =
        save(
            row(),
            row(null, "a", null, "b"),
            row(),
            row(null, "kg", null, "m"),
            row(null, 1, null, 2));
    assertThat(table(v2("ignoreAfterHeader", "1", "columnNameOfRowNumber", "r").load(file)))
        .containsExactly("r:int,_c0:string,a:string,_c2:string,b:string", "4|null|1|null|2");
    assertThat(table(v1("dataAddress", "A1").load(file)))
        .containsExactly("a:string,b:string", "kg|m", "1|2");
    assertThat(rows(v1().schema("x string, y string").load(file))).containsExactly("kg|m", "1|2");
    assertThat(v2("keepUndefinedRows", "true", "header", "false").load(file).count()).isEqualTo(4);
    assertThat(
            excel("topRow", "first", "keepUndefinedRows", "true", "header", "false")
                .load(file)
                .count())
        .isEqualTo(5);
    assertThat(
            table(
                v1("useHeader", "false", "startColumn", "1", "endColumn", "1", "skipFirstRows", "3")
                    .load(file)))
        .containsExactly("_c0:string", "kg", "1");
    assertThat(failure(() -> v1("startColumn", "B").load(file))).contains("'startColumn'");
  }

  @Test
  void filesAndSchemasBindByPosition() {
    Xlsx.of(row("a", "b"), row(1, 2)).save(folder.resolve("1.xlsx"));
    String second = Xlsx.of(row("b", "x", "a"), row("t", 4, 5)).save(folder.resolve("2.xlsx"));
    assertThat(
            Logs.warnings(
                () ->
                    assertThat(table(v2(INFER, "true").load(folder.toString())))
                        .containsExactlyInAnyOrder("a0:string,b:int,a2:int", "1|2|null", "t|4|5")))
        .anyMatch(warning -> warning.contains("combineByPosition=false"));
    assertThat(table(v2(INFER, "true", "samplingRatio", "0.5").load(folder.toString())))
        .startsWith("a:int,b:int");
    assertThat(rows(v2().schema("a string, b int, x int").load(second))).containsExactly("t|4|5");
    assertThat(
            failure(
                () ->
                    v2("enforceSchema", "false")
                        .schema("p string, q int, r int")
                        .load(second)
                        .collect()))
        .contains("does not match");
  }

  @Test
  void sheets() {
    String file =
        new Xlsx()
            .sheet("1", row("n"), row(10))
            .state("1", "hidden")
            .sheet("tab_2", row("n"), row(20))
            .sheet("tab_3", row("n"), row(30))
            .save(folder.resolve("book.xlsx"));
    assertThat(rows(v2().load(file))).containsExactly("10");
    assertThat(rows(v2("dataAddress", "1!A1").load(file))).containsExactly("10");
    assertThat(rows(v1("dataAddress", "1!A1").load(file))).containsExactly("20");
    assertThat(rows(v1("sheetName", "1").load(file))).containsExactly("10");
    assertThat(rows(v2("dataAddress", "'tab_[23]'!A1", "sheetNameIsRegex", "true").load(file)))
        .containsExactly("20", "30");
    assertThat(rows(excel("listSheets", "true").load(file).select("sheetName")))
        .containsExactly("1", "tab_2", "tab_3");
    assertThat(
            excel(
                    "dataAddress",
                    "gone",
                    "ignoreMissingSheet",
                    "true",
                    "includePhoneticRuns",
                    "false")
                .schema("n int")
                .load(file)
                .count())
        .isZero();
    assertThat(rows(excel("dataAddress", "tab_3", "headerRows", "0").load(file)))
        .containsExactly("n", "30");
  }

  @Test
  void textPatternsAndBadCells() {
    String file =
        save(
            row("d", "t", "x"),
            row("31/01/2024", "31/01/2024 10", "1,5"),
            row(null, null, "?"),
            row(null, null, "+"),
            row(null, null, "-"),
            row(null, null, "bad"));
    Supplier<DataFrameReader> reader =
        () ->
            v2(
                    "dateFormat",
                    "dd/MM/yyyy",
                    "timestampFormat",
                    "dd/MM/yyyy HH",
                    "timeZone",
                    "+02:00",
                    "locale",
                    "de",
                    "nanValue",
                    "?",
                    "positiveInf",
                    "+",
                    "negativeInf",
                    "-",
                    "columnNameOfCorruptRecord",
                    "bad")
                .schema("d date, t timestamp, x double, bad string");
    assertThat(rows(reader.get().load(file)))
        .containsExactly(
            "2024-01-31|2024-01-31T08:00:00Z|1.5|null",
            "null|null|NaN|null",
            "null|null|Infinity|null",
            "null|null|-Infinity|null",
            "null|null|null|,,bad");
    assertThat(reader.get().option("mode", "DROPMALFORMED").load(file).count()).isEqualTo(4);
    assertThat(failure(() -> reader.get().option("mode", "FAILFAST").load(file).collect()))
        .contains("C6");
  }

  @Test
  void colorColumns() throws IOException {
    Path file = folder.resolve("colours.xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      XSSFCellStyle red = book.createCellStyle();
      red.setFillForegroundColor(new XSSFColor(new byte[] {-1, 0, 0}));
      red.setFillPattern(FillPatternType.SOLID_FOREGROUND);
      XSSFSheet sheet = book.createSheet();
      for (int i = 0; i < 3; i++) {
        sheet.createRow(i).createCell(1).setCellValue("a" + i);
      }
      sheet.getRow(0).createCell(2).setCellValue("eye_color");
      sheet.getRow(1).createCell(2).setCellValue("blue");
      sheet.getRow(2).getCell(1).setCellStyle(red);
      book.write(out);
    }
    Dataset<Row> frame = v1("addColorColumns", "true").load(file.toString());
    assertThat(table(frame))
        .containsExactly(
            "a0:string,eye_color:string,a0_color:string,eye_color_color:string",
            "a1|blue||",
            "a2|null|FFFF0000|null");
    assertThat(rows(frame.select("a0_color"))).containsExactly("", "FFFF0000");
    assertThat(
            rows(
                excel("addColorColumns", "true")
                    .schema("a0 string, a0_color string")
                    .load(file.toString())))
        .containsExactly("a1|", "a2|FFFF0000");
    assertThat(failure(() -> v1("addColorColumns", "true").load(save(row("a", "a_color")))))
        .contains("already has");
  }

  @Test
  void onEtlsSamples() throws Exception {
    String schema =
        "id int, str_value string, int_value int, date_value date, datetime_value timestamp,"
            + " float_value double";
    Object[] names =
        row("id", "str_value", "int_value", "date_value", "datetime_value", "float_value");
    Object[] values =
        row(
            1,
            "val1",
            123,
            new Xlsx.Formatted(44197, "yyyy-mm-dd"),
            new Xlsx.Formatted(44197 + 3661 / 86400.0, "yyyy-mm-dd hh:mm:ss"),
            1.23);
    String expected = "1|val1|123|2021-01-01|2021-01-01T01:01:01Z|1.23";
    String plain = Xlsx.of(values).save(folder.resolve("file.xls"));
    assertThat(
            rows(
                v2("header", "false", "basePath", folder.toString())
                    .schema(schema)
                    .load(new String[] {plain})))
        .containsExactly(expected);
    assertThat(table(v2("header", "false", INFER, "true").load(plain)))
        .startsWith("_c0:int,_c1:string,_c2:int,_c3:timestamp,_c4:timestamp,_c5:double");
    assertThat(rows(v2("header", "true").schema(schema).load(save(names, values))))
        .containsExactly(expected);
    Object[] shifted = Stream.concat(Stream.of(new Object[10]), Stream.of(values)).toArray();
    String addressed =
        new Xlsx()
            .sheet("ABC", row("x"), row(), row(), row(), row(), shifted)
            .save(folder.resolve("abc.xls"));
    assertThat(
            rows(v2("header", "false", "dataAddress", "'ABC'!K6").schema(schema).load(addressed)))
        .containsExactly(expected);
    String locked = encrypted(Xlsx.of(values), "1234", folder.resolve("locked.xls"));
    assertThat(rows(v2("header", "false", "workbookPassword", "1234").schema(schema).load(locked)))
        .containsExactly(expected);
  }
}
