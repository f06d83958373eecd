package dev.sheaf.workbook.xlsx;

import static dev.sheaf.testing.Xlsx.row;
import static dev.sheaf.workbook.xlsx.Reading.STRINGS_PART;
import static dev.sheaf.workbook.xlsx.Reading.assertDamaged;
import static dev.sheaf.workbook.xlsx.Reading.cells;
import static dev.sheaf.workbook.xlsx.Reading.edit;
import static dev.sheaf.workbook.xlsx.Reading.open;
import static dev.sheaf.workbook.xlsx.Reading.warnings;
import static dev.sheaf.workbook.xlsx.Reading.withCells;
import static dev.sheaf.workbook.xlsx.Reading.withStrings;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Xlsx;
import dev.sheaf.workbook.CellType;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text, numbers, errors and formulas. */
class ValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <t>a</t><r><rPr><b/></rPr><t>b</t></r><r><t>c</t></r> | abc
          <t>漢字</t><rPh sb='0' eb='2'><t>カンジ</t></rPh><phoneticPr fontId='1'/> | 漢字
          <t>_x0041__x00e9__xD83D__xDE00_</t> | Aé😀
          <t>_x005F_x000D_</t> | _x000D_
          <t>_x0024_1_x005C_ _x12_ _xZZZZ_ _x0041</t> | $1\\ _x12_ _xZZZZ_ _x0041
          <t>_xD83D_</t> | \uFFFD
          <t xml:space='preserve'> a </t> | ` a `
          <t> a </t> | ` a `
          <r><t>two </t></r><r><t>words</t></r> | two words
          <t>&#160;a&#160;</t> | `\u00a0a\u00a0`
          <t>007</t> | 007
          <t>TRUE</t> | TRUE
          <t/> | ``
          """)
  void sharedAndInlineStringsReadAlike(String item, String text) {
    assertThat(cells(withStrings("<si>" + item + "</si>"))).containsExactly("A1='" + text + "'");
    assertThat(cells(withCells("<c t='inlineStr'><is>" + item + "</is></c>")))
        .containsExactly("A1='" + text + "'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c t='inlineStr'><v>0</v><is><t>a</t></is></c> | 'a'
          <c t='inlineStr'><v>a</v></c> | 'a'
          <c t='str'><f>B1</f><v> a_x0041_</v></c> | ' aA'
          <c t='str'><v>1-2</v></c> | '1-2'
          <c t='str'><f>B1</f><v></v></c> | ''
          <c t='n'><v> 12 </v></c> | 12
          <c t='e'><v>#DIV/0!</v></c> | ERROR(#DIV/0!)
          <c t='e'><v>#SPILL!</v></c> | ERROR(#SPILL!)
          <c t='e' vm='1'><v>#VALUE!</v></c> | ERROR(#VALUE!)
          <c><f>1+1</f></c> | UNCALCULATED()
          <c><f>1+1</f><v/></c> | UNCALCULATED()
          <c t='str'><f>B1</f></c> | UNCALCULATED()
          <c><f t='shared' si='0'/><v>3</v></c> | 3
          <c><f t='array' ref='A1:A2'>B1:B2</f><v>3</v></c> | 3
          <c><v>1.1000000000000001</v></c> | 1.1
          <c><v>0.30000000000000004</v></c> | 0.3
          <c><v>1.23456789012E+11</v></c> | 123456789012
          <c><v>9007199254740991</v></c> | 9007199254740991
          <c><v>NaN</v></c> | MALFORMED(NaN)
          <c><v>INF</v></c> | MALFORMED(INF)
          <c><v>1,5</v></c> | MALFORMED(1,5)
          <c><v>1.2.3</v></c> | MALFORMED(1.2.3)
          <c><v>1d</v></c> | MALFORMED(1d)
          <c><v>1e999</v></c> | MALFORMED(1e999)
          <c t='b'><v>yes</v></c> | MALFORMED(yes)
          """)
  void cellsOfEachType(String cell, String value) {
    assertThat(cells(withCells(cell))).containsExactly("A1=" + value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.30000000000000004",
        "999999999999999",
        "9007199254740993",
        "4.9E-324",
        "1.7976931348623157E308"
      })
  void doublesAreParsedExactly(String digits) {
    try (Workbook book = open(withCells("<c><v>" + digits + "</v></c>").bytes());
        SheetCursor cursor = book.open(book.sheets().get(0))) {
      SheetRow row = requireNonNull(cursor.next());
      assertThat(row.type(0)).isEqualTo(CellType.NUMBER);
      assertThat(row.number(0)).isEqualTo(Double.parseDouble(digits));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"@", "0%", "00000", "#,##0,", "\"fixed\"", "[$€-407]0.00"})
  void formatsChangeOnlyTheLook(String code) {
    assertThat(cells(Xlsx.of(row(new Xlsx.Formatted(1234.5, code))))).containsExactly("A1=1234.5");
  }

  @Test
  void emptyItemsTakeAnIndexAndCountsAreIgnored() {
    Xlsx book =
        edit(
            withStrings("<si/>", "<si></si>", "<si><t>c</t></si>"),
            STRINGS_PART,
            xml -> xml.replace("<sst", "<sst count='1' uniqueCount='2000000000'"));
    assertThat(cells(book)).containsExactly("A1=''", "B1=''", "C1='c'");
  }

  @Test
  void aSharedStringCellWithoutANumberIsEmpty() {
    Xlsx book =
        withStrings("<si><t>a</t></si>")
            .sheetXml(
                "S",
                "<sheetData><row><c t='s'/><c t='s'><v/></c><c t='s'><v> 0"
                    + " </v></c></row></sheetData>");
    assertThat(cells(book)).containsExactly("C1='a'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "x", "99999999999"})
  void aStringThatTheTableLacksNamesTheCell(String index) {
    assertDamaged(withCells("<c r='B1' t='s'><v>" + index + "</v></c>"), "S!B1", "shared string");
  }

  @Test
  void aCachedZeroIsDoubtedOnlyIfTheWorkbookAsksForRecalculation() {
    Xlsx book =
        withCells(
            "<c><v>0</v></c><c><f>1+1</f><v>0</v></c><c><f>1+1</f><v>2</v></c><c><f>1+1</f><v>0</v></c>");
    assertThat(warnings(book)).isEmpty();
    assertThat(warnings(book.afterSheets("<calcPr fullCalcOnLoad='1'/>")))
        .singleElement()
        .asString()
        .contains("S!B1", "(2 formulas");
  }
}
