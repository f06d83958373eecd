package dev.sheaf.workbook.xlsx;

import static dev.sheaf.testing.Xlsx.root;
import static dev.sheaf.testing.Xlsx.row;
import static dev.sheaf.workbook.xlsx.Reading.cells;
import static dev.sheaf.workbook.xlsx.Reading.withCells;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Xlsx;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers that their style makes dates, and dates stored as ISO text. */
class DatesTest {
  private static Xlsx styled(String cells, String styles) {
    return withCells(cells).part("xl/styles.xml", root("styleSheet", styles));
  }

  private static List<String> underBuiltIn(int id) {
    return cells(styled("<c><v>1.5</v></c>", "<cellXfs><xf numFmtId='" + id + "'/></cellXfs>"));
  }

  @Test
  void onlyCellStylesCount() {
    String styles =
        "<cellStyleXfs><xf numFmtId='0'/></cellStyleXfs><cellXfs><xf numFmtId='14'/><xf/><xf"
            + " numFmtId='164'/></cellXfs><dxfs><dxf><numFmt numFmtId='164'"
            + " formatCode='yyyy'/></dxf></dxfs>";
    String cells =
        "<c><f>TODAY()</f><v>45355</v></c><c s='1'><v>45355</v></c><c s='2'><v>45355</v></c><c"
            + " s='3'><v>45355</v></c>";
    assertThat(cells(styled(cells, styles)))
        .containsExactly("A1=2024-03-04", "B1=45355", "C1=45355", "D1=45355");
  }

  @Test
  void aStyleInsideAChoiceKeepsItsNumber() {
    String styles =
        "<cellXfs><AlternateContent><Choice><xf/></Choice><Fallback><xf/></Fallback></AlternateContent><xf"
            + " numFmtId='14'/></cellXfs>";
    assertThat(cells(styled("<c s='1'><v>45355</v></c>", styles))).containsExactly("A1=2024-03-04");
  }

  @Test
  void aFormatInsideAChoiceIsDefined() {
    String styles =
        "<numFmts><AlternateContent><Choice/><Fallback><numFmt numFmtId='164' formatCode='d/m/yy'/>"
            + "</Fallback></AlternateContent></numFmts><cellXfs><xf numFmtId='164'/></cellXfs>";

    assertThat(cells(styled("<c><v>45355</v></c>", styles))).containsExactly("A1=2024-03-04");
  }

  @Test
  void builtInIdsNeedNoDefinition() {
    for (int id = 0; id < 90; id++) {
      boolean temporal =
          (id >= 14 && id <= 22)
              || (id >= 27 && id <= 36)
              || (id >= 45 && id <= 47)
              || (id >= 50 && id <= 58)
              || (id >= 71 && id <= 81);
      assertThat(underBuiltIn(id).get(0))
          .as("id %d", id)
          .isIn(temporal ? List.of("A1=1900-01-01 12:00:00", "A1=36:00:00") : List.of("A1=1.5"));
    }
    for (int time : new int[] {18, 19, 20, 21, 45, 46, 47}) {
      assertThat(underBuiltIn(time)).containsExactly("A1=36:00:00");
    }
  }

  @Test
  void theFilesDefinitionOfABuiltInIdWins() {
    String styles =
        "<numFmts><numFmt numFmtId='59' formatCode='m/d/yyyy'/><numFmt numFmtId='14'"
            + " formatCode='0.0'/></numFmts><cellXfs><xf numFmtId='59'/><xf"
            + " numFmtId='14'/></cellXfs>";
    assertThat(cells(styled("<c><v>45355</v></c><c s='1'><v>45355</v></c>", styles)))
        .containsExactly("A1=2024-03-04", "B1=45355");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          45355 | DD.MM.YY | 2024-03-04
          45355 | [$-411]ggge"年" | 2024-03-04
          45355 | mmm | 2024-03-04
          45355 | GENERAL | 45355
          45355 | 0.00E+00 | 45355
          45355 | [Red]0"days" | 45355
          45355 | 0\\d_m*s | 45355
          45355 | m/d/yy h:mm | 2024-03-04 00:00:00
          45355.5 | yyyy-mm-dd | 2024-03-04 12:00:00
          0.5 | mm:ss | 12:00:00
          0 | h:mm | 00:00:00
          2.25 | [h]:mm | 54:00:00
          -0.25 | [mm]:ss | -06:00:00
          59 | yyyy-mm-dd | 1900-02-28
          60 | yyyy-mm-dd | 60
          61 | yyyy-mm-dd | 1900-03-01
          -1 | yyyy-mm-dd | -1
          2958465 | yyyy-mm-dd | 9999-12-31
          2958466 | yyyy-mm-dd | 2958466
          45355.999999999 | yyyy-mm-dd hh:mm | 2024-03-05 00:00:00
          45355.5000014236 | yyyy-mm-dd hh:mm | 2024-03-04 12:00:00.123
          """)
  void serialsUnderCustomFormats(double serial, String code, String text) {
    assertThat(cells(Xlsx.of(row(new Xlsx.Formatted(serial, code))))).containsExactly("A1=" + text);
  }

  @Test
  void the1904FlagShiftsOnlySerialDatesAndNoExtensionResetsIt() {
    Xlsx book =
        Xlsx.of(
            row(
                new Xlsx.Formatted(45355 - 1462, "yyyy-mm-dd"),
                new Xlsx.Formatted(0.5, "h:mm"),
                new Xlsx.Raw("t='d'", "<v>2024-03-04</v>")));
    assertThat(cells(book.date1904().afterSheets("<extLst><ext><workbookPr/></ext></extLst>")))
        .containsExactly("A1=2024-03-04", "B1=12:00:00", "C1=2024-03-04");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-03-04 | 0 | 2024-03-04
          2024-03-04T00:00:00 | 14 | 2024-03-04
          2024-03-04T13:05 | 14 | 2024-03-04 13:05:00
          2024-03-04T13:05:00.1236Z | 0 | 2024-03-04 13:05:00.124
          2024-03-04T13:05:00+02:00 | 22 | 2024-03-04 13:05:00
          2024-03-04T13:05:00+0200 | 22 | 2024-03-04 13:05:00
          2024-03-04 23:59:59.9999 | 22 | 2024-03-05 00:00:00
          2024-03-04T23:59:59.99999979045242400 | 22 | 2024-03-05 00:00:00
          13:05:00.00000000000159875 | 21 | 13:05:00
          1850-06-01 | 14 | 1850-06-01
          13:05:00 | 0 | 13:05:00
          T13:05:00Z | 21 | 13:05:00
          1899-12-31T13:05:00 | 21 | 13:05:00
          PT36H30M | 46 | 36:30:00
          2024-02-30 | 14 | MALFORMED(2024-02-30)
          9999-12-31T23:59:59.9999999 | 22 | 9999-12-31 23:59:59.999
          45355.5 | 22 | 2024-03-04 12:00:00
          2024 | 0 | MALFORMED(2024)
          soon | 14 | MALFORMED(soon)
          """)
  void isoText(String stored, int formatId, String text) {
    assertThat(
            cells(
                styled(
                    "<c t='d'><v>" + stored + "</v></c>",
                    "<cellXfs><xf numFmtId='" + formatId + "'/></cellXfs>")))
        .containsExactly("A1=" + text);
  }

  /** A space in place of the T sends a text to the JDK's parser, and means the same. */
  @Test
  void theUsualIsoSpellingsReadAsTheJdkReadsThem() {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < 2000; i++) {
      String text =
          String.format(
              Locale.ROOT,
              "%04d-%02d-%02dT%02d:%02d:%02d%s%s",
              random.nextInt(1890, 2100),
              random.nextInt(1, 13),
              random.nextInt(1, 32),
              random.nextInt(25),
              random.nextInt(61),
              random.nextInt(61),
              (random.nextBoolean()
                      ? ".99950000001"
                      : "." + random.nextLong(100_000_000_000L, 999_999_999_999L))
                  .substring(0, 2 * random.nextInt(7)),
              random.nextBoolean() ? "Z" : "");
      rows.append("<row><c t=\"d\"><v>" + text + "</v></c></row>");
    }
    List<String> usual = Reading.cells(Reading.withRows(rows.toString()));
    assertThat(usual.stream().map(cell -> cell.replaceAll("(?<=\\d)T", " ")).toList())
        .isEqualTo(Reading.cells(Reading.withRows(rows.toString().replace('T', ' '))));
    assertThat(usual).filteredOn(cell -> cell.contains("MALFORMED")).hasSizeBetween(20, 400);
  }
}
