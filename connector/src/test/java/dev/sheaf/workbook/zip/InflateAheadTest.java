package dev.sheaf.workbook.zip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Contexts;
import dev.sheaf.testing.Xlsx;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.ReadContext;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Entries large enough for the helper thread, against the JDK's zip writer. */
class InflateAheadTest {
  private static byte[] content(int size, int variety) {
    byte[] bytes = new byte[size];
    Random random = new Random(size);
    for (int i = 0; i < size; i++) {
      bytes[i] = (byte) random.nextInt(variety);
    }
    return bytes;
  }

  private static EntryStream open(byte[] zip, String helps) {
    ReadContext context = Contexts.of("big.zip", "helperThreads", helps);
    ZipArchive archive = new ZipArchive(ByteSource.of(zip), context);
    return archive.open(archive.find("part").orElseThrow(), context.place());
  }

  private static long helpers() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("sheaf-inflate"))
        .count();
  }

  @ParameterizedTest
  @CsvSource({
    "6000001,256,true",
    "20000000,256,true",
    "6291456,1,true",
    "6291457,1,true",
    "5000000,4,true",
    "5000000,4,false"
  })
  void givesTheSameBytesAndLeavesNoThread(int size, int variety, boolean helps) throws IOException {
    byte[] content = content(size, variety);
    try (EntryStream stream = open(Xlsx.zip(Map.of("part", content)), String.valueOf(helps))) {
      assertThat(Arrays.mismatch(stream.readAllBytes(), content)).isEqualTo(-1);
      assertThat(helpers()).isEqualTo(helps ? 1 : 0);
    }
    assertThat(helpers()).isZero();
  }

  @Test
  void damageFarIntoTheEntryFails() {
    byte[] sound = Xlsx.zip(Map.of("part", content(5_000_000, 4)));
    for (int fromEnd : new int[] {100, 5000, 300_000}) {
      byte[] zip = sound.clone();
      Arrays.fill(
          zip,
          zip.length - fromEnd - 3000,
          zip.length - fromEnd,
          (byte) (fromEnd == 5000 ? 0 : 0xFF));
      try (EntryStream stream = open(zip, "true")) {
        assertThatThrownBy(stream::drain).isInstanceOf(DamagedFileException.class);
      }
    }
    assertThat(helpers()).isZero();
  }
}
