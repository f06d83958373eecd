package dev.sheaf.workbook.xlsx.write;

import static dev.sheaf.workbook.xlsx.write.Writing.parts;
import static dev.sheaf.workbook.xlsx.write.Writing.poi;
import static dev.sheaf.workbook.xlsx.write.Writing.save;
import static dev.sheaf.workbook.xlsx.write.Writing.shown;
import static dev.sheaf.workbook.xlsx.write.Writing.writtenRange;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.pjfanning.xlsx.StreamingReader;
import dev.sheaf.options.FileExtension;
import dev.sheaf.testing.LibreOffice;
import dev.sheaf.testing.Opened;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

class NewWorkbookTest {
  private static final List<String> ORDERS =
      List.of(
          "A1=id",
          "B1=name",
          "C1=price",
          "D1=day",
          "E1=at",
          "F1=took",
          "A2=123456789012345",
          "B2= R&D <日本> 😀 ",
          "C2=1,234.50",
          "D2=2024-02-29",
          "E2=2024-02-29 13:14:15",
          "F2=26:00:01",
          "A4=-7",
          "B4==1+1",
          "C4=0.10",
          "D4=1899-12-31",
          "E4=+10000-01-01 00:00:00.5");

  private static Writing orders() {
    return new Writing(
            "id|0",
            "name",
            "price|#,##0.00",
            "day|yyyy-mm-dd",
            "at|yyyy-mm-dd hh:mm:ss",
            "took|[h]:mm:ss")
        .row(
            123456789012345L,
            " R&D <日本> 😀 ",
            1234.5,
            LocalDate.of(2024, 2, 29),
            LocalDateTime.of(2024, 2, 29, 13, 14, 15),
            Duration.ofSeconds(93_601))
        .row()
        .row(
            -7,
            "=1+1",
            0.1,
            LocalDate.of(1899, 12, 31),
            LocalDateTime.of(10_000, 1, 1, 0, 0, 0, 500_000_000));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1", "9"})
  void poiReadsTheValues(String level) throws Exception {
    assertThat(shown(orders().with("compressionLevel", level).valid())).isEqualTo(ORDERS);
  }

  @Test
  void poisEventsGiveTheValues() throws Exception {
    OPCPackage file = OPCPackage.open(new ByteArrayInputStream(orders().bytes()));
    XSSFReader reader = new XSSFReader(file);
    List<String> cells = new ArrayList<>();
    var collector =
        new XSSFSheetXMLHandler.SheetContentsHandler() {
          @Override
          public void startRow(int row) {}

          @Override
          public void endRow(int row) {}

          @Override
          public void cell(String address, String text, XSSFComment comment) {
            cells.add(address + "=" + text);
          }
        };
    var parser = XMLHelper.newXMLReader();
    parser.setContentHandler(
        new XSSFSheetXMLHandler(
            reader.getStylesTable(),
            new ReadOnlySharedStringsTable(file),
            collector,
            new DataFormatter(Locale.US),
            false));
    parser.parse(new InputSource(reader.getSheetsData().next()));
    assertThat(cells).isEqualTo(ORDERS);
  }

  @Test
  void theStreamingReaderReadsTheValues() throws Exception {
    try (var book = StreamingReader.builder().open(new ByteArrayInputStream(orders().bytes()))) {
      assertThat(book.getSheetAt(0).getLastRowNum()).isEqualTo(3);
      assertThat(shown(book.getSheetAt(0))).isEqualTo(ORDERS);
    }
  }

  @Test
  void libreOfficeReadsTheValuesAndDropsTheMark(@TempDir Path folder) throws Exception {
    byte[] appended =
        new Writing("amount", "item")
            .row(5, "c")
            .row(7, "d")
            .onto(ExistingSheetTest.ledger())
            .bytes();
    Map<String, byte[]> saved =
        LibreOffice.resave(
            Map.of(
                "plain.xlsx",
                orders().bytes(),
                "table.xlsm",
                orders()
                    .with("tableName", "Orders", "property.title", "T")
                    .as(FileExtension.XLSM)
                    .bytes(),
                "appended.xlsx",
                appended),
            folder);
    assertThat(shown(saved.get("plain.xlsx"))).isEqualTo(ORDERS);
    assertThat(shown(saved.get("table.xlsm"))).isEqualTo(ORDERS);
    assertThat(poi(saved.get("table.xlsm")).getTable("Orders").getArea().formatAsString())
        .isEqualTo("A1:F4");
    assertThat(writtenRange(saved.get("plain.xlsx"), 0)).isEmpty();
    XSSFSheet ledger = poi(saved.get("appended.xlsx")).getSheetAt(0);
    assertThat(ledger.getRow(5).getCell(2).getNumericCellValue()).isEqualTo(14);
    assertThat(ledger.getRow(6).getCell(1).getNumericCellValue()).isEqualTo(15);
    assertThat(ledger.getDrawingPatriarch().getCharts()).hasSize(1);
  }

  @Test
  void awkwardTextSurvives() throws Exception {
    List<String> pieces =
        List.of(
            "_", "x", "X", "000D", "_x000D_", "_x005F_", "\r", "\n", "\t", " ", "\0", "\u001f",
            "\uffff", "\ufffe", "\ufffd", "&", "]]>", "é", "日", "😀", "'", "=");
    Random random = new Random(1);
    List<String> texts =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(7), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
            .limit(3000)
            .toList();
    Writing writing = new Writing("text").with("header", "false");
    texts.forEach(writing::row);
    byte[] file = writing.valid();
    List<String> read = new ArrayList<>();
    poi(file).getSheetAt(0).forEach(row -> read.add(row.getCell(0).getStringCellValue()));
    assertThat(read).isEqualTo(texts);
    try (Opened opened = Opened.of("out.xlsx", file)) {
      assertThat(opened.rows().stream().map(line -> line.substring(line.indexOf(':') + 1)))
          .isEqualTo(texts);
    }
    assertThat(writing.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"61ff", "61c0af", "61e08080", "61eda080", "61e697", "61f4908080", "61c341"})
  void invalidUtf8IsReplacedWithAWarning(String hex) throws Exception {
    byte[] text = java.util.HexFormat.of().parseHex(hex);
    Writing writing = new Writing("note").row((Object) text);
    assertThat(shown(writing.valid())).contains("A2=" + new String(text, UTF_8));
    assertThat(writing.warnings()).contains("Sheet1!A2", "\"note\"", "not valid UTF-8");
  }

  @Test
  void textIsLimitedInUnitsNotBytes() throws Exception {
    assertThat(shown(new Writing("note").row("日".repeat(32_767)).bytes()))
        .contains("A2=" + "日".repeat(32_767));
    assertThatThrownBy(new Writing("id", "note").row(1, "😀".repeat(16_384))::bytes)
        .hasMessageContainingAll("Sheet1!B2", "\"note\"", "32768");
  }

  @Test
  void datesAtTheEdgesOfTheCalendar() throws Exception {
    XSSFSheet sheet =
        poi(new Writing("day|yyyy-mm-dd", "ok")
                .row(LocalDate.of(1900, 1, 1), true)
                .row(LocalDate.of(1900, 2, 28), false)
                .row(LocalDate.of(1900, 3, 1))
                .row(LocalDate.of(9999, 12, 31))
                .valid())
            .getSheetAt(0);
    assertThat(
            IntStream.rangeClosed(1, 4)
                .mapToDouble(row -> sheet.getRow(row).getCell(0).getNumericCellValue()))
        .containsExactly(1.0, 59.0, 61.0, 2_958_465.0);
    assertThat(shown(sheet)).contains("B2=TRUE", "B3=FALSE");
  }

  @Test
  void theHeaderIsBoldFrozenAndFiltered() throws Exception {
    XSSFSheet sheet =
        poi(orders().with("dataAddress", "B3", "sheet", "It's _x0041_").valid()).getSheetAt(0);
    assertThat(sheet.getRow(2).getCell(1).getCellStyle().getFont().getBold()).isTrue();
    assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 3);
    assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("B3:G6");
    assertThat(sheet.getCTWorksheet().getDimension().getRef()).isEqualTo("B3:G6");
    assertThat(sheet.getRow(5).getCell(2).getCellStyle().getQuotePrefixed()).isTrue();
    assertThat(sheet.getRow(3).getCell(2).getCellStyle().getQuotePrefixed()).isFalse();

    XSSFSheet plain = poi(orders().with("styleHeader", "false").valid()).getSheetAt(0);
    assertThat(plain.getRow(0).getCell(0).getCellStyle().getFont().getBold()).isFalse();
    assertThat(plain.getPaneInformation()).isNull();
    assertThat(plain.getCTWorksheet().isSetAutoFilter()).isFalse();
  }

  @Test
  void widthsShowEvenTheLastRow() throws Exception {
    Writing writing = new Writing("n|#,##0.00", "wide", "long", "a header of 25 characters");
    IntStream.range(0, 3000).forEach(row -> writing.row(1.5, "a", "a"));
    XSSFSheet sheet =
        poi(writing.row(-1234567890.5, "日".repeat(10), "a".repeat(500)).bytes()).getSheetAt(0);
    assertThat(sheet.getColumnWidth(0) / 256).isBetween("-1,234,567,890.50".length() + 1, 21);
    assertThat(sheet.getColumnWidth(1) / 256).isBetween(21, 24);
    assertThat(sheet.getColumnWidth(2) / 256).isEqualTo(60);
    assertThat(sheet.getColumnWidth(3) / 256).isBetween(29, 34);
  }

  @Test
  void aTableHasItsHeadersAndARow() throws Exception {
    XSSFSheet sheet =
        poi(new Writing("a [b]", "two\nlines", "2024").with("tableName", "Größen").valid())
            .getSheetAt(0);
    XSSFTable table = sheet.getTables().get(0);
    assertThat(table.getArea().formatAsString()).isEqualTo("A1:C2");
    assertThat(table.getCTTable().getTableColumns().getTableColumnList())
        .extracting(column -> column.getName())
        .containsExactly("a [b]", "two_x000A_lines", "2024");
    assertThat(sheet.getCTWorksheet().isSetAutoFilter()).isFalse();

    XSSFTable bare =
        poi(orders().with("tableName", "Bare", "header", "false").valid()).getTable("Bare");
    assertThat(bare.getHeaderRowCount()).isZero();
    assertThat(bare.getArea().formatAsString()).isEqualTo("A1:F3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Q1", "r", "R2C3", "two words", "1st", "a-b"})
  void aBadTableNameIsRefused(String name) {
    assertThatThrownBy(orders().with("tableName", name)::bytes)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("cannot name a table");
  }

  @Test
  void whatCannotBeHonouredIsRefused() {
    for (Writing writing :
        List.of(
            new Writing("a", "A").with("tableName", "T"),
            new Writing("").with("tableName", "T"),
            new Writing("a").with("tableName", "T", "dataAddress", "A1:A1"),
            new Writing("a").with("property.created", "yesterday"),
            new Writing("a").with("property.", "x"))) {
      assertThatThrownBy(writing::bytes)
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageStartingWith("Option '");
    }
    assertThatThrownBy(new Writing("a").row(1).row(2).with("dataAddress", "A1:A2")::bytes)
        .hasMessageContaining("no room below row 2");
  }

  @Test
  void propertiesAreStoredAndKept() throws Exception {
    byte[] first =
        orders()
            .with(
                "property.Title",
                "Q1 <draft>",
                "property.keywords",
                "k",
                "property.created",
                "2024-01-31",
                "property.company",
                "Acme",
                "property.Batch",
                "1",
                "property.Owner",
                "o")
            .valid();
    var properties =
        poi(orders().onto(first).with("property.creator", "me", "property.Batch", "2").valid())
            .getProperties();
    assertThat(properties.getCoreProperties().getTitle()).isEqualTo("Q1 <draft>");
    assertThat(properties.getCoreProperties().getCreator()).isEqualTo("me");
    assertThat(properties.getCoreProperties().getKeywords()).isEqualTo("k");
    assertThat(properties.getCoreProperties().getCreated())
        .isEqualTo(Instant.parse("2024-01-31T00:00:00Z"));
    assertThat(properties.getExtendedProperties().getCompany()).isEqualTo("Acme");
    assertThat(properties.getCustomProperties().getProperty("Batch").getLpwstr()).isEqualTo("2");
    assertThat(properties.getCustomProperties().getProperty("Owner").getLpwstr()).isEqualTo("o");
  }

  @Test
  void theMarkCoversRowsOfNullsUntilAnotherProgramSaves() throws Exception {
    byte[] file = new Writing("a", "b").row(1).row().with("dataAddress", "B2").valid();
    assertThat(writtenRange(file, 0)).contains("B2:C4");
    assertThat(writtenRange(save(poi(file)), 0)).isEmpty();
    assertThat(writtenRange(new Writing("a").with("header", "false").valid(), 0)).isEmpty();
  }

  @Test
  void theMarkKeepsItsSpelling() throws Exception {
    Map<String, String> parts = parts(new Writing("a").row(1).bytes());
    var crc = new java.util.zip.CRC32();
    crc.update(parts.get("xl/worksheets/sheet1.xml").getBytes(UTF_8));
    String checksum = java.util.HexFormat.of().toHexDigits((int) crc.getValue());
    assertThat(writtenRange(commented(parts, "sheaf:1:A1:B9:" + checksum), 0)).contains("A1:B9");
    assertThat(writtenRange(commented(parts, "sheaf:2:A1:B9:" + checksum), 0)).isEmpty();
    parts.merge("xl/worksheets/sheet1.xml", " ", String::concat);
    assertThat(writtenRange(commented(parts, "sheaf:1:A1:B9:" + checksum), 0)).isEmpty();
  }

  private static byte[] commented(Map<String, String> parts, String comment) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setComment(comment);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return out.toByteArray();
  }
}
