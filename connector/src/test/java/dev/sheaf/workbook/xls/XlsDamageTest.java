package dev.sheaf.workbook.xls;

import static dev.sheaf.testing.Biff.CHART;
import static dev.sheaf.testing.Biff.WORKSHEET;
import static dev.sheaf.testing.Biff.bof;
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
import static dev.sheaf.workbook.xls.Reading.book;
import static dev.sheaf.workbook.xls.Reading.cells;
import static dev.sheaf.workbook.xls.Reading.cellsOf;
import static dev.sheaf.workbook.xls.Reading.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.testing.Biff;
import dev.sheaf.testing.Compound;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.Workbook;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class XlsDamageTest {
  private static final byte[] NONE = {};

  private static final byte[] STREAM =
      workbook(
          join(
              record(0x22, u16(0)),
              record(0x41E, u16(164), text("yyyy")),
              record(0xE0, u16(0, 164))),
          join(record(0xFC, i32(2, 2), text("one"), u16(3), narrow("t")), record(0x3C, wide("wo"))),
          worksheet("First", sharedText(0, 0, 0), number(1, 0, 0, 400), substream(CHART)),
          worksheet(
              "Second",
              record(0xBD, u16(3, 0, 0), i32(6), u16(0), i32(10), u16(1)),
              record(0x06, u16(2, 0, 0, 0, 0, 0, 0xFFFF), new byte[8]),
              record(0x207, text("result")),
              record(0x205, u16(2, 1, 0), u8(7, 1)),
              sharedText(0, 0, 1)));

  @Test
  void aStreamCutOffAnywhereIsDamaged() {
    assertThat(cells(STREAM)).hasSize(7);
    for (int length = 0; length < STREAM.length; length++) {
      byte[] cut = Arrays.copyOf(STREAM, length);
      assertThatThrownBy(() -> cells(cut))
          .as("%d bytes", length)
          .isInstanceOf(DamagedFileException.class);
    }
  }

  @Test
  void aFileCutOffIsDamagedUnlessOnlyPaddingIsLost() {
    byte[] file = Compound.of("Workbook", STREAM, 512);
    int needed = 3 * 512 + STREAM.length;
    assertThat(cells(Arrays.copyOf(file, needed))).isEqualTo(cells(STREAM));
    for (int length = 0; length < needed; length++) {
      byte[] cut = Arrays.copyOf(file, length);
      assertThatThrownBy(() -> cells(cut))
          .as("%d bytes", length)
          .isInstanceOf(DamagedFileException.class);
    }
  }

  @Test
  void aSheetDoesNotRunOnIntoTheNext() {
    Biff.Tab endless =
        new Biff.Tab("A", 0, 0, join(bof(WORKSHEET), u16(0x1234, bof(WORKSHEET).length)));
    try (Workbook book = open(workbook(NONE, NONE, endless, worksheet("B", number(0, 0, 0, 2))))) {
      assertThatThrownBy(() -> cells(book, book.sheets().get(0)))
          .isInstanceOf(DamagedFileException.class)
          .hasMessageStartingWith("a.xls, A: the sheet is cut off");
      assertThat(cells(book, book.sheets().get(1))).containsExactly("A1=2.0");
    }
  }

  @Test
  void damageIsNamedWithItsPlace() {
    assertDamaged(
        record(0x203, u16(1, 1, 0), i32(0)), "S!B2: a record of type 0x0203 is too short");
    assertDamaged(sharedText(2, 2, 0), "S!C3: the cell refers to shared string 0");
    assertDamaged(number(0, 16_384, 0, 1), "S!XFE1: the cell lies past the last column");
    assertDamaged(new byte[512], "S: a part of the sheet is overwritten with zeros");
    assertDamaged(
        join(record(0x204, u16(0, 0, 0, 2), u8(1, 'a', 0, 'b')), record(0x3C, u8(0))),
        "S: a text is split in the middle of a character");
  }

  @Test
  void aFailureInTheSharedStringsDoesNotRenumberThem() {
    byte[] strings = record(0xFC, i32(3, 3), text("x".repeat(200)), text("b"), text("c"));
    try (Workbook book =
        open(book(strings, sharedText(0, 0, 1)), ReadOptions.MAX_TEXT_BYTES.name(), "100")) {
      for (int attempt = 0; attempt < 2; attempt++) {
        assertThatThrownBy(() -> cells(book, book.sheets().get(0)))
            .hasMessageContaining("limit of 100");
      }
    }
  }

  @Test
  void anyGarbageGivesRowsOrAMessageOfOurOwn() {
    byte[] file = Arrays.copyOf(Compound.of("Workbook", STREAM, 512), 3 * 512 + STREAM.length);
    Random random = new Random(11);
    int read = 0;
    int failed = 0;
    for (int round = 0; round < 4000; round++) {
      byte[] changed = (round % 2 == 0 ? file : STREAM).clone();
      for (int changes = 1 + random.nextInt(6); changes > 0; changes--) {
        int value = random.nextBoolean() ? random.nextInt(256) : random.nextInt(4) - 1;
        changed[random.nextInt(changed.length)] = (byte) value;
      }
      try {
        cells(changed);
        read++;
      } catch (SheafException e) {
        assertThat(e).hasMessageStartingWith("a.xls");
        failed++;
      }
    }
    assertThat(read).isGreaterThan(400);
    assertThat(failed).isGreaterThan(400);
  }

  private static void assertDamaged(byte[] records, String message) {
    assertThatThrownBy(() -> cellsOf(records))
        .isInstanceOf(DamagedFileException.class)
        .hasMessageStartingWith("a.xls, " + message);
  }
}
