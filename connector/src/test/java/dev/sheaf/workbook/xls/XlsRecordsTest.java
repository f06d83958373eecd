package dev.sheaf.workbook.xls;

import static dev.sheaf.testing.Biff.CHART;
import static dev.sheaf.testing.Biff.f64;
import static dev.sheaf.testing.Biff.i32;
import static dev.sheaf.testing.Biff.join;
import static dev.sheaf.testing.Biff.narrow;
import static dev.sheaf.testing.Biff.number;
import static dev.sheaf.testing.Biff.record;
import static dev.sheaf.testing.Biff.sharedText;
import static dev.sheaf.testing.Biff.substream;
import static dev.sheaf.testing.Biff.text;
import static dev.sheaf.testing.Biff.u16;
import static dev.sheaf.testing.Biff.u8;
import static dev.sheaf.testing.Biff.wide;
import static dev.sheaf.workbook.xls.Reading.book;
import static dev.sheaf.workbook.xls.Reading.cells;
import static dev.sheaf.workbook.xls.Reading.cellsOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Contexts;
import dev.sheaf.testing.Opened;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.open.Workbooks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records as other programs than Excel and POI write them. */
class XlsRecordsTest {
  @Test
  void decodesAllFourKindsOfRkNumber() {
    byte[] several =
        record(
            0xBD,
            u16(1, 2),
            u16(0),
            i32(0x3FF00000),
            u16(0),
            i32(0x3FF00001),
            u16(0),
            i32(12345 << 2 | 3),
            u16(4));
    assertThat(cellsOf(record(0x27E, u16(0, 0, 0), i32(-7 << 2 | 2)), several))
        .containsExactly("A1=-7.0", "C2=1.0", "D2=0.01", "E2=123.45");
  }

  @Test
  void readsTextInTheCellAsLatin1WhateverTheCodePage() {
    byte[] label = record(0x204, u16(0, 0, 0, 2), narrow("äÿ"));
    byte[] rich = record(0xD6, u16(0, 1, 0), text("日本"), u16(1, 0, 5));
    byte[] withoutFlags = record(0x204, u16(0, 2, 0, 0));
    assertThat(cells(book(record(0x42, u16(1251)), label, rich, withoutFlags)))
        .containsExactly("A1='äÿ'", "B1='日本'", "C1=''");
  }

  @Test
  void followsSharedStringsThroughEveryKindOfSplit() {

    byte[] strings =
        join(
            record(0xFC, i32(1, 1), u16(5), narrow("ab")),
            record(0x3C, wide("日本")),
            record(0x3C, narrow("é")),
            record(0x3C, u16(0), u8(0), u16(2), u8(1)),
            record(0x3C),
            record(0x3C, wide("\uD83D")),
            record(0x3C, wide("\uDE00"), u16(1), u8(0x0C), u16(2), i32(3), u8('r'), u16(1, 1, 1)),
            record(0x3C, u16(1), u8(9)),
            record(0x3C, u8(9, 9), text("last\uD83D")));
    byte[][] cells = new byte[5][];
    Arrays.setAll(cells, i -> sharedText(0, i, i));
    assertThat(cells(book(strings, cells)))
        .containsExactly("A1='ab日本é'", "B1=''", "C1='😀'", "D1='r'", "E1='last\uFFFD'");
  }

  @Test
  void warnsOfATextThatEndsEarly() {
    ReadContext context = Contexts.of("a.xls");
    byte[] file = book(record(0xFC, i32(9, 9), u16(50), narrow("abc")), sharedText(0, 0, 0));
    try (Workbook book = Workbooks.open(ByteSource.of(file), context)) {
      assertThat(cells(book, book.sheets().get(0))).containsExactly("A1='abc'");
    }
    assertThat(context.warnings().drain()).singleElement().asString().contains("fewer characters");
  }

  @Test
  void findsTheTextOfAFormulaAfterItsSharedOrArrayRecord() {
    assertThat(
            cellsOf(
                textFormula(0, 0),
                record(0x4BC, new byte[12]),
                record(0x207, text("shared")),
                textFormula(0, 1),
                record(0x221, new byte[16]),
                record(0x207, text("array")),
                textFormula(0, 2),
                record(0x406, u16(0, 3, 0), f64(4), new byte[8]),
                textFormula(1, 0)))
        .containsExactly(
            "A1='shared'", "B1='array'", "C1=uncalculated", "D1=4.0", "A2=uncalculated");
  }

  @Test
  void passesOverTheCachedValuesOfCharts() {
    byte[] chart = substream(CHART, number(0, 0, 0, 9), substream(CHART), number(5, 0, 0, 9));
    assertThat(cellsOf(number(0, 0, 0, 1), chart, number(0, 1, 0, 2)))
        .containsExactly("A1=1.0", "B1=2.0");
  }

  @Test
  void advancesByTheDeclaredLength() {
    assertThat(
            cellsOf(
                record(0x208, u16(0)),
                record(0x203, u16(0, 0, 0), f64(1), u16(0x203, 14)),
                record(0x1234, new byte[65_535]),
                record(0x205, u16(0, 1, 0), u8(1)),
                record(0x205, u16(0, 2, 0), u16(0x17), u8(1)),
                record(0x205, u16(0, 3, 0), u8(0x2B, 1)),
                record(0xBD, u16(0, 4, 0), i32(5 << 2 | 2)),
                number(0, 300, 0, Double.NaN)))
        .containsExactly(
            "A1=1.0", "B1=true", "C1=#REF!", "D1=#GETTING_DATA", "E1=5.0", "KO1=malformed NaN");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2000, RowSorter.BAND_BYTES})
  void sortsCellsThatAreStoredInAnyOrder(int bandBytes) {
    List<byte[]> records = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int row = 65_535 % 3000; row < 65_536; row += 3000) {
      for (int column = 0; column < 6; column++) {
        String address = CellAddress.of(row, column);
        byte[] result =
            join(
                record(0x207, u16(address.length() + 1), narrow(address)), record(0x3C, wide("日")));
        boolean isText = column % 2 == 0;
        records.add(isText ? join(textFormula(row, column), result) : number(row, column, 0, row));
        expected.add(
            address
                + (isText ? "='" + address + "日'" : "=" + row + ".0")
                + (row == 65_535 ? " hidden" : ""));
      }
      records.add(join(record(0x1B6, new byte[18]), record(0x3C, narrow("a comment"))));
    }
    Collections.shuffle(records, new Random(3));
    records.add(record(0x208, u16(65_535, 0, 6, 255, 0, 0, 0x120, 15)));
    byte[] file = book(new byte[0], records.toArray(byte[][]::new));
    try (Workbook book =
        new XlsWorkbook(ByteSource.of(file), null, Contexts.of("a.xls"), bandBytes)) {
      assertThat(cells(book, book.sheets().get(0))).isEqualTo(expected);
    }
  }

  @Test
  void theLaterOfTwoValuesForACellIsRead() {
    assertThat(cellsOf(number(0, 0, 0, 1), number(1, 0, 0, 2), number(0, 0, 0, 3)))
        .containsExactly("A1=3.0", "A2=2.0");
  }

  private static byte[] textFormula(int row, int column) {
    return record(0x06, u16(row, column, 0, 0, 0, 0, 0xFFFF), new byte[8]);
  }

  @Test
  void warnsOfASheetWhoseFormulasWereNeverCalculated() throws IOException {
    try (HSSFWorkbook poi = new HSSFWorkbook()) {
      var row = poi.createSheet("S").createRow(0);
      row.createCell(1).setCellFormula("1-1");
      row.createCell(2).setCellFormula("1+1");
      assertThat(warningsOf(poi.getBytes())).contains("S!B1", "evaluateFormulas=true");
      assertThat(warningsOf(poi.getBytes(), "evaluateFormulas", "true")).isEmpty();
      poi.getCreationHelper().createFormulaEvaluator().evaluateAll();
      assertThat(warningsOf(poi.getBytes())).isEmpty();
    }
    byte[] asXlwt = record(0x06, u16(0, 0, 0, 3, 0, 0, 0xFFFF, 0), new byte[6]);
    assertThat(warningsOf(book(new byte[0], asXlwt))).contains("!A1", "never have been calculated");
    assertThat(warningsOf(book(new byte[0], record(0x20B, new byte[16]), asXlwt))).isEmpty();
  }

  private static String warningsOf(byte[] file, String... options) {
    try (Opened opened = Opened.of("a.xls", file, options)) {
      assertThat(opened.rows()).hasSize(1);
      return opened.warnings();
    }
  }
}
