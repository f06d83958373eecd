package dev.sheaf.workbook.xls;

import static dev.sheaf.testing.Biff.eof;
import static dev.sheaf.testing.Biff.f64;
import static dev.sheaf.testing.Biff.join;
import static dev.sheaf.testing.Biff.number;
import static dev.sheaf.testing.Biff.record;
import static dev.sheaf.testing.Biff.u16;
import static dev.sheaf.testing.Biff.u8;
import static dev.sheaf.testing.Xlsx.row;
import static dev.sheaf.workbook.xls.Reading.cells;
import static dev.sheaf.workbook.xls.Reading.cellsOf;
import static dev.sheaf.workbook.xls.Reading.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Contexts;
import dev.sheaf.testing.OldXls;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.open.Workbooks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.hssf.extractor.OldExcelExtractor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OldFormatsTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void readsEveryKindOfValue(int version) {
    byte[] file = OldXls.of(version, row("5 €", 1.5), row(true, LocalDate.of(1993, 3, 4))).bytes();
    assertThat(cells(file)).containsExactly("A1='5 €'", "B1=1.5", "A2=true", "B2=1993-03-04");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void poiReadsTheSameFixtures(int version) throws IOException {
    byte[] file = OldXls.of(version, row(6, "5 €", 1.5)).bytes();
    try (OldExcelExtractor poi = new OldExcelExtractor(new ByteArrayInputStream(file))) {
      assertThat(poi.getBiffVersion()).isEqualTo(version);
      assertThat(poi.getText()).contains("6.0\n5 €\n1.5");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5})
  void readsWorkbooksOfSeveralSheets(int version) {
    byte[] file =
        new OldXls(version).sheet("März", row(1)).sheet("B", row(LocalDate.of(1992, 1, 2))).bytes();
    try (Workbook book = open(file)) {
      assertThat(book.worksheets()).extracting(Sheet::name).containsExactly("März", "B");
    }
    assertThat(cells(file)).containsExactly("A1=1.0", "A1=1992-01-02");
  }

  @ParameterizedTest
  @CsvSource({
    "1251,windows-1251,Привет",
    "932,windows-31j,日本①",
    "936,GBK,中文",
    "949,x-windows-949,똠방",
    "950,x-windows-950,繁體",
    "874,x-windows-874,ไทย",
    "1256,windows-1256,عربي",
    "10000,x-MacRoman,Café",
    "32768,x-MacRoman,Café",
    "32769,windows-1252,Café",
    "850,IBM850,Größe"
  })
  void decodesByTheCodePage(int codePage, String charset, String text) {
    byte[] file = new OldXls(5).encoding(codePage, charset).sheet(text, row(text)).bytes();
    assertThat(read(file)).containsExactly(text, "A1='" + text + "'");
  }

  @Test
  void theOptionOverridesTheCodePage() {
    byte[] file = new OldXls(5).encoding(1252, "UTF-8").sheet("S", row("Да")).bytes();
    assertThat(read(file, "charset", "UTF-8")).containsExactly("S", "A1='Да'");
    assertThat(read(file, "charset", "US-ASCII").get(2))
        .contains("S!A1", "not valid US-ASCII", "charset");
  }

  @Test
  void withoutACodePageFollowsTheFontsAndWarnsOfGuessedLetters() {
    assertThat(read(new OldXls(3).encoding(0, "US-ASCII").sheet("S", row("a")).bytes()))
        .containsExactly("Sheet1", "A1='a'");
    OldXls russian = new OldXls(5).encoding(0, "windows-1251").sheet("S", row("Да"));
    assertThat(read(russian.bytes()))
        .contains("A1='Äà'")
        .last()
        .asString()
        .contains("S!A1", "windows-1252", "option charset");
    byte[] font = record(0x31, u16(200, 0, 0x7FFF, 400, 0), u8(0, 0, 204, 0, 1, 'A'));
    assertThat(read(russian.records(font)))
        .contains("A1='Да'")
        .last()
        .asString()
        .contains("windows-1251");
  }

  @Test
  void joinsACharacterThatIsSplitBetweenRecords() {
    byte[] label = join(record(0x204, u16(0, 0, 0, 2), u8(0x93)), record(0x3C, u8(0xFA)));
    assertThat(cells(join(record(0x809, u16(0, 0x10, 0, 0)), record(0x42, u16(932)), label, eof())))
        .containsExactly("A1='日'");
  }

  @Test
  void readsTheFormulasAndBuiltInDatesOfExcel2InAnyOrder() {
    byte[] file =
        join(
            record(0x09, u16(2, 0x10)),
            record(0x06, u16(1, 0), u8(0, 0, 0), u16(0, 0, 0, 0xFFFF), u8(0, 0)),
            record(0x07, u8(2, 'o', 'k')),
            record(0x06, u16(1, 1), u8(0, 0, 0), f64(2.5), u8(0, 0)),
            record(0x02, u16(0, 0), u8(0, 12, 0), u16(40_000)),
            record(0x05, u16(0, 1), u8(0, 0, 0, 7, 1)),
            eof());
    assertThat(cells(file)).containsExactly("A1=2009-07-06", "B1=#DIV/0!", "A2='ok'", "B2=2.5");
  }

  @Test
  void readsCellsOfExcel2InANewerSheet() {
    assertThat(
            cellsOf(
                record(0x02, u16(0, 0), u8(0, 0, 0), u16(7)),
                record(0x04, u16(0, 1), u8(0, 0, 0, 1, 'x')),
                number(0, 2, 0, 1)))
        .containsExactly("A1=7.0", "B1='x'", "C1=1.0");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void aCutOffFileFails(int version) {
    byte[] whole = OldXls.of(version, row(1), row(2)).records();
    assertThatThrownBy(() -> cells(Arrays.copyOf(whole, whole.length - 9)))
        .isInstanceOf(DamagedFileException.class)
        .hasMessageContaining("cut off");
  }

  /** The first sheet's name, its cells, and the warnings. */
  private static List<String> read(byte[] file, String... options) {
    ReadContext context = Contexts.of("a.xls", options);
    try (Workbook book = Workbooks.open(ByteSource.of(file), context)) {
      Sheet sheet = book.sheets().get(0);
      List<String> lines = new ArrayList<>(List.of(sheet.name()));
      lines.addAll(cells(book, sheet));
      lines.addAll(context.warnings().drain());
      return lines;
    }
  }
}
