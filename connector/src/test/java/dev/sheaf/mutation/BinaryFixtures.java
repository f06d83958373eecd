package dev.sheaf.mutation;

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
import static dev.sheaf.testing.Biff.workbook;
import static dev.sheaf.testing.Biff.worksheet;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.testing.Biff;
import dev.sheaf.testing.Xlsb;
import dev.sheaf.testing.Xlsx;

/** Workbooks that hold the records which the builders do not write. */
final class BinaryFixtures {
  private BinaryFixtures() {}

  static byte[] biff8() {
    byte[] styles =
        join(
            record(0x42, u16(1200)),
            record(0x22, u16(1)),
            record(0x41E, u16(164), text("yyyy-mm-dd;0.0")),
            record(0xE0, u16(0, 0), new byte[16]),
            record(0xE0, u16(0, 164), new byte[16]));
    byte[] names =
        join(
            record(0x1AE, u16(2, 0x401)),
            record(0x17, u16(1, 0, 0, 0)),
            record(
                0x18,
                u16(0),
                u8(0, 4),
                u16(11, 0, 0),
                i32(0),
                narrow("Data"),
                u8(0x3B),
                u16(0, 0, 3, 0, 2)));
    // The second string has runs and phonetics, and the third goes on in another record.
    byte[] strings =
        join(
            record(
                0xFC,
                i32(3, 3),
                text("name"),
                u16(2),
                u8(0x0C),
                u16(1),
                i32(4),
                u8('o', 'k'),
                i32(0, 0),
                u16(4),
                narrow("ab")),
            record(0x3C, wide("日本")));
    byte[] inOrder =
        join(
            record(0x81, u16(0)),
            record(0x200, i32(0, 4), u16(0, 3, 0)),
            record(0x208, u16(2, 0, 3, 255, 0, 0, 0x120, 0)),
            sharedText(0, 0, 0),
            sharedText(0, 1, 1),
            sharedText(0, 2, 2),
            number(1, 0, 1, 45_000.5),
            record(0xBD, u16(1, 1, 0), i32(0x3FF00001), u16(1), i32(50), u16(2)),
            record(0x27E, u16(2, 0, 0), i32(30)),
            record(0x205, u16(2, 1, 0), u8(7, 1)),
            record(0x204, u16(2, 2, 0), text("label")),
            textFormula(3),
            record(0xD6, u16(3, 1, 0), text("rich"), u16(1, 0, 5)),
            substream(Biff.CHART, number(0, 0, 0, 1)),
            record(0xE5, u16(2, 0, 0, 0, 1, 2, 3, 0, 0)));
    return workbook(
        styles,
        join(names, strings),
        worksheet("One", inOrder),
        worksheet(
            "Unsorted",
            number(9, 1, 0, 1),
            textFormula(2),
            sharedText(2, 3, 1),
            number(0, 0, 1, 3)));
  }

  static Xlsb xlsb(Object[][] rows) {
    Xlsb book = Xlsb.of(rows);
    byte[] cells =
        join(
            Xlsb.rowHeader(1, true),
            Xlsb.cell(6, 0, 0, Xlsb.string("inline")),
            Xlsb.cell(3, 1, 0, u8(7)),
            Xlsb.cell(8, 2, 0, Xlsb.string("result"), u16(0), i32(0, 0)),
            Xlsb.cell(62, 3, 0, u8(0), Xlsb.string("rich")),
            Xlsb.record(13, i32(1, 50)),
            Xlsb.cell(1, 7, 0));
    byte[] table =
        join(
            Xlsb.record(343, i32(0, 3, 0, 1, 0, 1, 1, 0), new byte[32], i32(-1), Xlsb.string("T")),
            Xlsb.record(347, new byte[24], i32(-1), Xlsb.string("name")),
            Xlsb.record(347, new byte[24], i32(-1), Xlsb.string("amount")),
            Xlsb.record(344));
    return book.sheetPart("Odd one", Xlsb.worksheet(cells, Xlsb.record(176, i32(1, 2, 0, 1))))
        .afterSheets(
            Xlsb.record(357),
            Xlsb.record(362, i32(1, 0, 0, 0)),
            Xlsb.record(
                39,
                i32(0),
                u8(0),
                i32(-1),
                Xlsb.string("Data"),
                i32(15),
                u8(0x3B),
                u16(0),
                i32(0, 3),
                u16(0, 2),
                i32(0, -1)))
        .part(
            "xl/worksheets/_rels/sheet1.bin.rels",
            Xlsx.relationships(Xlsx.link("t1", "table", "../tables/t.bin")).getBytes(UTF_8))
        .part("xl/tables/t.bin", table);
  }

  private static byte[] textFormula(int row) {
    return join(
        record(0x06, u16(row, 0, 0, 0, 0, 0, 0xFFFF, 0), i32(0), u16(3), u8(0x1E, 1, 0)),
        record(0x207, u16(3), narrow("ab")),
        record(0x3C, wide("日")));
  }
}
