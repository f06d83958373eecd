package dev.sheaf.workbook.compound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Compound;
import dev.sheaf.testing.Contexts;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.DamagedFileException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompoundFileTest {
  /** Ten sectors, numbered 2 to 11, the last of them partly used. */
  private static final byte[] CONTENT = noise(4700);

  private static final int STREAM_ENTRY_AT = 512 + 128;
  private static final int TABLE_AT = 1024;

  /** Counts what is asked of a file. */
  private static final class Meter implements ByteSource {
    private final ByteSource file;
    int reads;
    long bytes;

    Meter(byte[] content) {
      file = ByteSource.of(content);
    }

    @Override
    public long length() {
      return file.length();
    }

    @Override
    public void readFully(long position, byte[] target, int offset, int length) {
      reads++;
      bytes += length;
      file.readFully(position, target, offset, length);
    }

    @Override
    public void close() {}
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 64, 65, 4095, 4096, 4097, 70_000, 17_000_000})
  void readsWhatPoiWrites(int length) throws IOException {
    byte[] content = noise(length);
    ByteSource stream = open(writtenByPoi(content)).stream("DATA").orElseThrow();
    int middle = length / 2;
    assertThat(stream.length()).isEqualTo(length);
    assertThat(stream.read(middle, 999))
        .isEqualTo(Arrays.copyOfRange(content, middle, Math.min(length, middle + 999)));
    assertThat(Arrays.mismatch(stream.read(0, length), content)).isEqualTo(-1);
  }

  @Test
  void listsTheRootStorageOnly() throws IOException {
    CompoundFile file = open(writtenByPoi(CONTENT));
    assertThat(file.stream("Data")).isPresent();
    assertThat(file.stream("Other")).isPresent();
    assertThat(file.stream("Inner")).isEmpty();
    assertThat(file.stream("Folder")).isEmpty();
  }

  @Test
  void readsLargeSectorsAsPoiDoes() throws IOException {
    byte[] file = Compound.of("Data", noise(5_000_000), 4096);
    try (POIFSFileSystem poi = new POIFSFileSystem(new ByteArrayInputStream(file))) {
      byte[] expected = poi.createDocumentInputStream("Data").readAllBytes();
      assertThat(Arrays.mismatch(data(file), expected)).isEqualTo(-1);
    }
  }

  @Test
  void readsInFewLargePiecesAndNoFurtherThanAsked() {
    Meter meter = new Meter(Compound.of("Data", noise(5_000_000), 512));
    ByteSource stream = CompoundFile.open(meter, Contexts.of("a.xls")).stream("Data").orElseThrow();
    stream.read(4_000_000, 100);
    assertThat(meter.bytes).isLessThan(600_000);
    for (int at = 0; at < stream.length(); at += 1000) {
      stream.read(at, 1000);
    }
    assertThat(meter.reads).isLessThan(25);
  }

  @Test
  void scatteredReadsDoNotCostABlockEach() {
    Meter meter = new Meter(Compound.of("Data", new byte[20_000_000], 4096));
    ByteSource stream = CompoundFile.open(meter, Contexts.of("a.xls")).stream("Data").orElseThrow();
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      stream.read(random.nextInt(19_000_000), 512);
    }
    assertThat(meter.bytes).isLessThan(4 * meter.length());
  }

  @Test
  void toleratesAShortLastSector() {
    assertThat(data(Arrays.copyOf(sound(), 3 * 512 + CONTENT.length))).isEqualTo(CONTENT);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 11, 9999})
  void toleratesABadlyEndedChain(int afterLastSector) {
    assertThat(data(with(TABLE_AT + 4 * 11, afterLastSector))).isEqualTo(CONTENT);
  }

  @Test
  void toleratesFaultsInTheDirectory() {
    assertThat(data(with(STREAM_ENTRY_AT + 124, 0x12345678))).as("upper length").isEqualTo(CONTENT);
    assertThat(data(with(STREAM_ENTRY_AT + 68, 1))).as("own sibling").isEqualTo(CONTENT);
    assertThat(data(with(STREAM_ENTRY_AT + 72, 9999))).as("no such sibling").isEqualTo(CONTENT);
  }

  @Test
  void missingContentIsDamage() {
    assertDamaged(with(TABLE_AT + 4 * 5, 3), "loop");
    assertDamaged(with(TABLE_AT + 4 * 5, -2), "ends before its stated length");
    assertDamaged(with(TABLE_AT + 4 * 5, Integer.MAX_VALUE), "past its end");
    assertDamaged(Arrays.copyOf(sound(), 3 * 512 + CONTENT.length - 1), "cut off");
    assertDamaged(Arrays.copyOf(sound(), 100), "header");
  }

  private static void assertDamaged(byte[] file, String cause) {
    assertThatThrownBy(() -> data(file))
        .isInstanceOf(DamagedFileException.class)
        .hasMessageStartingWith("a.xls: ")
        .hasMessageContaining(cause);
  }

  private static byte[] sound() {
    return Compound.of("Data", CONTENT, 512);
  }

  private static byte[] with(int position, int value) {
    return ByteBuffer.wrap(sound()).order(ByteOrder.LITTLE_ENDIAN).putInt(position, value).array();
  }

  private static byte[] data(byte[] file) {
    return open(file).stream("Data").orElseThrow().read(0, Integer.MAX_VALUE);
  }

  private static CompoundFile open(byte[] file) {
    return CompoundFile.open(ByteSource.of(file), Contexts.of("a.xls"));
  }

  private static byte[] writtenByPoi(byte[] content) throws IOException {
    try (POIFSFileSystem poi = new POIFSFileSystem()) {
      poi.createDocument(new ByteArrayInputStream(noise(700)), "Other");
      poi.createDirectory("Folder").createDocument("Inner", new ByteArrayInputStream(noise(9)));
      poi.createDocument(new ByteArrayInputStream(content), "Data");
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      poi.writeFilesystem(file);
      return file.toByteArray();
    }
  }

  private static byte[] noise(int length) {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    return bytes;
  }
}
