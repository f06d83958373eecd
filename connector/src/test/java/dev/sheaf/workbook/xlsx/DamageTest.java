package dev.sheaf.workbook.xlsx;

import static dev.sheaf.testing.Xlsx.row;
import static dev.sheaf.workbook.xlsx.Reading.FILE;
import static dev.sheaf.workbook.xlsx.Reading.SHEET_PART;
import static dev.sheaf.workbook.xlsx.Reading.STRINGS_PART;
import static dev.sheaf.workbook.xlsx.Reading.assertDamaged;
import static dev.sheaf.workbook.xlsx.Reading.cells;
import static dev.sheaf.workbook.xlsx.Reading.edit;
import static dev.sheaf.workbook.xlsx.Reading.open;
import static dev.sheaf.workbook.xlsx.Reading.withRows;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Contexts;
import dev.sheaf.testing.Xlsx;
import dev.sheaf.testing.Zips;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.open.Workbooks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damage fails by name, and never passes as a shorter or different sheet. */
class DamageTest {
  private static Xlsx book() {
    return Xlsx.of(row("a", 1), row("b", 2.5));
  }

  @Test
  void aFileCutAnywhereFails() {
    byte[] file = book().bytes();
    for (int length = 0; length < file.length; length += 7) {
      assertDamaged(Arrays.copyOf(file, length), "cut off");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {SHEET_PART, STRINGS_PART, "xl/workbook.xml", "xl/styles.xml"})
  void xmlCutAnywhereInASoundZipFails(String part) {
    byte[] xml = requireNonNull(book().parts().get(part));
    for (int length = 0; length < xml.length; length++) {
      assertDamaged(book().part(part, Arrays.copyOf(xml, length)), "XML");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {SHEET_PART, STRINGS_PART, "xl/workbook.xml", "xl/styles.xml"})
  void aWrongChecksumFails(String part) {
    assertDamaged(Zips.withWrongChecksum(book(), part), "checksum");
  }

  @Test
  void stringsAreCheckedEvenIfFewOfManyAreUsed() {
    Xlsx book =
        edit(
            book(),
            STRINGS_PART,
            xml -> xml.replace("</sst>", "<si><t>unused</t></si>".repeat(20_000) + "</sst>"));
    assertThat(cells(book)).hasSize(4);
    assertDamaged(Zips.withWrongChecksum(book, STRINGS_PART), "sharedStrings.xml", "checksum");
  }

  @Test
  void stringsAreCheckedForRowsThatAreDecodedAfterTheEnd() {
    Xlsx book =
        edit(
            Xlsx.of(row("a")),
            STRINGS_PART,
            xml -> xml.replace("</sst>", "<si><t>unused</t></si>".repeat(20_000) + "</sst>"));
    try (Workbook opened = open(Zips.withWrongChecksum(book, STRINGS_PART));
        SheetCursor cursor = opened.open(opened.sheets().get(0))) {
      SheetRow kept = requireNonNull(cursor.next()).copy();
      assertThat(cursor.next()).isNull();
      assertThatThrownBy(() -> kept.text(0)).hasMessageContaining("checksum");
      assertThatThrownBy(() -> kept.text(0)).as("asked again").hasMessageContaining("checksum");
    }
  }

  @Test
  void skippingTheRestStillChecksTheSheet() {
    byte[] file =
        Zips.withWrongChecksum(withRows("<row><c><v>1</v></c></row>".repeat(20_000)), SHEET_PART);
    try (Workbook opened = open(file);
        SheetCursor cursor = opened.open(opened.sheets().get(0))) {
      assertThat(cursor.next()).isNotNull();
      assertThatThrownBy(cursor::skipRest).hasMessageContaining("checksum");
    }
  }

  @Test
  void aSpoiltByteAnywhereFailsOrChangesNothing() {
    byte[] sound = book().bytes();
    List<String> expected = cells(sound);
    for (int at = 0; at < sound.length; at++) {
      byte[] file = sound.clone();
      file[at] ^= 0x55;
      try (Workbook opened = Workbooks.open(ByteSource.of(file), Contexts.of(FILE))) {
        assertThat(cells(opened, opened.sheets().get(0))).as("byte %d", at).isEqualTo(expected);
      } catch (DamagedFileException e) {
        assertThat(e).hasMessageStartingWith(FILE);
      }
    }
  }

  @Test
  void aFailureOfTheStorageIsNotDamage() {
    Random random = new Random(1);
    String rows =
        Stream.generate(() -> "<row><c><v>" + random.nextLong() + "</v></c></row>")
            .limit(40_000)
            .collect(Collectors.joining());
    ByteSource file = ByteSource.of(withRows("<!-- for StAX -->" + rows).bytes());
    AtomicBoolean failing = new AtomicBoolean();
    ByteSource flaky =
        new ByteSource() {
          @Override
          public long length() {
            return file.length();
          }

          @Override
          public void readFully(long position, byte[] target, int offset, int length) {
            if (failing.get()) {
              throw new UncheckedIOException(new IOException("connection reset"));
            }
            file.readFully(position, target, offset, length);
          }

          @Override
          public void close() {}
        };
    try (Workbook opened = Workbooks.open(flaky, Contexts.of(FILE, "maxTextBytes", "4096"));
        SheetCursor cursor = opened.open(opened.sheets().get(0))) {
      assertThat(cursor.next()).isNotNull();
      failing.set(true);
      assertThatThrownBy(
              () -> {
                while (true) {
                  requireNonNull(cursor.next());
                }
              })
          .isInstanceOf(UncheckedIOException.class);
    }
  }
}
