package dev.sheaf.workbook.hssf;

import static dev.sheaf.workbook.hssf.Writes.plan;
import static dev.sheaf.workbook.hssf.Writes.poi;
import static dev.sheaf.workbook.hssf.Writes.row;
import static dev.sheaf.workbook.hssf.Writes.xls;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.model.InternalWorkbook;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.util.LittleEndian;
import org.junit.jupiter.api.Test;

class StyleExtensionsTest {
  /** The remainder of a long division, which owes nothing to the product's loop. */
  private static int checksumOfStyles(InternalWorkbook globals) {
    BigInteger rest = BigInteger.ZERO;
    for (int style = 0; style < globals.getNumExFormats(); style++) {
      rest =
          rest.shiftLeft(160)
              .or(new BigInteger(1, globals.getExFormatAt(style).serialize(), 4, 20));
    }
    for (rest = rest.shiftLeft(32); rest.bitLength() > 32; ) {
      rest = rest.xor(BigInteger.valueOf(0x1_0000_00AFL).shiftLeft(rest.bitLength() - 33));
    }
    return rest.intValue();
  }

  private static List<byte[]> records(InternalWorkbook globals, int id) {
    return globals.getRecords().stream()
        .filter(record -> record.getSid() == id)
        .map(Record::serialize)
        .toList();
  }

  private static InternalWorkbook globals(byte[] file) {
    return poi(file).getInternalWorkbook();
  }

  @Test
  void excelsChecksumHoldsAfterStylesAreAdded() throws IOException {
    Path folder = Path.of(System.getProperty("sheaf.corpus", ""), "readxl");
    org.junit.jupiter.api.Assumptions.assumeTrue(Files.isDirectory(folder), "needs the corpus");
    byte[] base = Files.readAllBytes(folder.resolve("deaths.xls"));
    byte[] file = xls(base, plan("More", "", "day"), List.of(row(LocalDate.of(2024, 1, 2))));

    assertThat(globals(file).getNumExFormats()).isGreaterThan(globals(base).getNumExFormats());
    for (InternalWorkbook globals : List.of(globals(base), globals(file))) {
      byte[] stated = records(globals, 0x87C).get(0);
      assertThat(LittleEndian.getUShort(stated, 18)).isEqualTo(globals.getNumExFormats());
      assertThat(LittleEndian.getInt(stated, 20)).isEqualTo(checksumOfStyles(globals));
      assertThat(records(globals, 0x87D))
          .extracting(extension -> LittleEndian.getUShort(extension, 18))
          .doesNotHaveDuplicates()
          .containsAll(
              IntStream.range(0, globals.getNumExFormats())
                  .filter(
                      style ->
                          (globals.getExFormatAt(style).getAdtlPaletteOptions() & 1 << 25) != 0)
                  .boxed()
                  .toList());
    }
  }
}
