package dev.sheaf.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sheaf.testing.Contexts;
import dev.sheaf.workbook.CellFormat.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.model.StylesTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatCodesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NUMBER    | GENERAL
          NUMBER    | Standard
          NUMBER    | Currency
          NUMBER    | Number
          NUMBER    | Fixed
          NUMBER    | String
          DATE      | dd de mmmm
          DATE      | d mmm yy
          NUMBER    | G/標準
          NUMBER    | [DBNum1][$-804]General
          NUMBER    | 0.00E+00
          NUMBER    | @
          NUMBER    | ''
          NUMBER    | [Red]0;[Magenta]0
          NUMBER    | [$USD-409] #,##0
          NUMBER    | "days"
          NUMBER    | \\d\\a\\y
          NUMBER    | _D_M*s
          NUMBER    | 0.0 m
          NUMBER    | 0;yyyy
          NUMBER    | [<100]0;yyyy
          NUMBER    | "open yyyy
          DATE      | DD/MM/YY
          DATE      | mm
          DATE      | [$-409]mmmm\\ d\\,\\ yyyy;@
          DATE      | "a;b"yyyy
          DATE      | [=0]"none";yyyy-mm-dd
          DATE      | [$-411]ggge"年"
          DATE      | [$-404]e
          DATE      | aaaa
          DATE      | bbbb
          DATE_TIME | yyyy\\-mm\\-dd\\Thh:mm
          DATE_TIME | dd-mmm-yyyy hh:mm:ss.000
          DATE_TIME | mmm h:mm
          TIME      | h:mm
          TIME      | mm:ss.00
          TIME      | h"時"mm"分"
          TIME      | [$-F400]h:mm:ss\\ AM/PM
          TIME      | h A/P
          ELAPSED   | [h]:mm
          ELAPSED   | [MM]:SS
          ELAPSED   | [Red][ss].00
          """)
  void tellsTheKindOfACode(Kind expected, String code) {
    assertThat(CellFormat.of(164, code).kind()).isEqualTo(expected);
  }

  @Test
  void knowsTheBuiltInIds() {
    for (int id = -1; id < 170; id++) {
      boolean temporal =
          within(id, 14, 22)
              || within(id, 27, 36)
              || within(id, 45, 47)
              || within(id, 50, 58)
              || within(id, 71, 81);
      assertThat(CellFormat.builtIn(id).kind() != Kind.NUMBER).as("id %s", id).isEqualTo(temporal);
    }
    assertThat(IntStream.of(18, 19, 20, 21, 45, 47).mapToObj(id -> CellFormat.builtIn(id).kind()))
        .containsOnly(Kind.TIME);
    assertThat(CellFormat.builtIn(46).kind()).isEqualTo(Kind.ELAPSED);
    assertThat(CellFormat.builtIn(22).kind()).isEqualTo(Kind.DATE_TIME);
    assertThat(IntStream.of(59, 62, 67, 70).mapToObj(id -> CellFormat.builtIn(id).code()))
        .containsExactly("0", "#,##0.00", "0%", "# ??/??");
  }

  @Test
  void prefersTheFilesDefinitionAndTakesUnknownStylesAsGeneral() {
    Styles.Builder builder = new Styles.Builder(Contexts.of("book.xlsx"));
    IntStream.of(59, 14, 15, 200).forEach(builder::addStyle);
    builder.defineFormat(59, "m/d/yyyy");
    builder.defineFormat(14, "0.0");
    Styles styles = builder.build();
    assertThat(IntStream.range(0, 5).mapToObj(style -> styles.format(style).code()))
        .containsExactly("m/d/yyyy", "0.0", "d-mmm-yy", "General", "General");
  }

  @Test
  void agreesWithPoiOnTheCodesOfRealWorkbooks() throws IOException {
    Path corpus = Path.of(System.getProperty("sheaf.corpus", "absent"));
    assumeTrue(Files.isDirectory(corpus), "no corpus");
    Set<String> codes = new TreeSet<>();
    try (Stream<Path> files = Files.walk(corpus)) {
      files
          .filter(file -> file.toString().matches(".*\\.xls[xm]?"))
          .forEach(file -> codes.addAll(codesOf(file)));
    }
    assertThat(codes).hasSizeGreaterThan(200);
    // POI misses the dates that have an era year, words or padding in them.
    assertThat(codes)
        .filteredOn(
            code ->
                (FormatCodes.kindOf(code) != Kind.NUMBER)
                    != (DateUtil.isADateFormat(-1, code)
                        || code.contains("yy")
                        || code.contains("年")))
        .isEmpty();
  }

  /** The codes as POI reads them, or none for a file that it cannot open. */
  private static List<String> codesOf(Path file) {
    try {
      if (file.toString().endsWith(".xls")) {
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true)) {
          List<String> codes = new ArrayList<>();
          RecordFactoryInputStream records =
              new RecordFactoryInputStream(container.createDocumentInputStream("Workbook"), false);
          for (var record = records.nextRecord();
              record != null && !(record instanceof EOFRecord);
              record = records.nextRecord()) {
            if (record instanceof FormatRecord format) {
              codes.add(format.getFormatString());
            }
          }
          return codes;
        }
      }
      try (ZipFile zip = new ZipFile(file.toFile())) {
        StylesTable styles = new StylesTable(zip.getInputStream(zip.getEntry("xl/styles.xml")));
        return List.copyOf(styles.getNumberFormats().values());
      }
    } catch (IOException | RuntimeException e) {
      return List.of();
    }
  }

  private static boolean within(int id, int first, int last) {
    return id >= first && id <= last;
  }
}
