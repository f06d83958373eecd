package dev.sheaf.workbook.xls;

import static dev.sheaf.testing.Biff.record;
import static dev.sheaf.testing.Biff.u16;
import static dev.sheaf.testing.Biff.u8;
import static dev.sheaf.testing.Biff.workbook;
import static dev.sheaf.testing.Biff.worksheet;
import static dev.sheaf.testing.Xlsx.row;
import static dev.sheaf.workbook.xls.Reading.cells;
import static dev.sheaf.workbook.xls.Reading.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.EncryptedXls;
import dev.sheaf.testing.OldXls;
import dev.sheaf.testing.Xls;
import dev.sheaf.workbook.DamagedFileException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class XlsEncryptionTest {
  private static final Object[][] ROWS =
      IntStream.range(0, 3000)
          .mapToObj(i -> row("text " + i, i / 7.0, LocalDate.ofEpochDay(i)))
          .toArray(Object[][]::new);

  @ParameterizedTest
  @EnumSource(names = {"xor", "binaryRC4", "cryptoAPI"})
  void readsWhatPoiEncrypted(EncryptionMode mode) {
    Xls book = Xls.of(ROWS).sheet("Second", row("end"));
    byte[] plain = book.bytes();
    assertOpensOnlyWithItsPassword(EncryptedXls.of(book, mode, "secret"), cells(plain));
    assertThat(cells(EncryptedXls.of(book, mode, "VelvetSweatshop"))).isEqualTo(cells(plain));
  }

  @Test
  void readsObfuscatedExcel5() {
    OldXls book = OldXls.of(5, ROWS);
    assertOpensOnlyWithItsPassword(EncryptedXls.of(book, "secret"), cells(book.bytes()));
  }

  @Test
  void anUnusableHeaderIsDamage() {
    for (byte[] header : List.of(u16(7, 0, 0), u16(1, 1, 1), u16(1, 4, 2, 0, 0), u16(1, 4, 4))) {
      assertThatThrownBy(() -> open(workbook(record(0x2F, header), u8(), worksheet("S"))))
          .isInstanceOf(DamagedFileException.class)
          .hasMessageContaining("encrypted");
    }
  }

  private static void assertOpensOnlyWithItsPassword(byte[] file, List<String> expected) {
    assertThat(cells(file, "workbookPassword", "secret")).isEqualTo(expected);
    assertThatThrownBy(() -> open(file)).hasMessageContaining("needs a password");
    assertThatThrownBy(() -> open(file, "workbookPassword", "other"))
        .hasMessageContaining("wrong password");
  }
}
