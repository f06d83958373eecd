package dev.sheaf.workbook.compound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Contexts;
import dev.sheaf.workbook.ByteSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.util.LittleEndian;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompoundWriterTest {
  /** The last two need an index sector, and two of them. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 64, 4095, 4096, 4097, 63_000, 7_200_000, 15_600_000})
  void poiReadsStreamsAndStorages(int length) throws IOException {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    List<Node> small =
        Stream.of("b", "A", "ccc", "dd", "e")
            .map(name -> Node.stream(name, ByteSource.of(name.getBytes(UTF_8))))
            .toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CompoundWriter.write(
        List.of(Node.stream("Data", ByteSource.of(bytes)), Node.storage("Inner", small)), out);

    try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(out.toByteArray()))) {
      assertThat(Arrays.mismatch(file.createDocumentInputStream("Data").readAllBytes(), bytes))
          .isEqualTo(-1);
      DirectoryNode inner = (DirectoryNode) file.getRoot().getEntry("Inner");
      for (Node node : small) {
        assertThat(inner.createDocumentInputStream(node.name())).hasContent(node.name());
      }
    }
  }

  @Test
  void aStreamPastTwoGibibytesGoesAroundTheLockedBytes() throws IOException {
    long length = (1L << 31) + 100_000;
    SparseFile file = new SparseFile();
    CompoundWriter.write(List.of(Node.stream("Data", new Marked(length))), file);

    ByteSource stream = CompoundFile.open(file, Contexts.of("a.xlsx")).stream("Data").orElseThrow();
    assertThat(stream.length()).isEqualTo(length);
    for (long position = Marked.FIRST; position < length; position += 4096) {
      assertThat(LittleEndian.getLong(stream.read(position, 8))).isEqualTo(position);
    }
    assertThat(file.read(0x7FFFF000L, 4096)).containsOnly(0);
  }

  /** Zeros, but near its end each sector starts with its own position. */
  private record Marked(long length) implements ByteSource {
    static final long FIRST = (1L << 31) - (4 << 20);

    @Override
    public void readFully(long position, byte[] target, int offset, int count) {
      for (int at = 0; position >= FIRST && at < count; at += 4096) {
        LittleEndian.putLong(target, offset + at, position + at);
      }
    }

    @Override
    public void close() {}
  }

  /** Keeps the first and the last megabytes of a file of about 2 GiB. */
  private static final class SparseFile extends OutputStream implements ByteSource {
    private final byte[] head = new byte[4 << 20];
    private final byte[] tail = new byte[8 << 20];
    private long length;

    @Override
    public void write(int value) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
      if (length + count <= head.length) {
        System.arraycopy(bytes, offset, head, (int) length, count);
      } else if (length >= Marked.FIRST) {
        System.arraycopy(bytes, offset, tail, (int) (length - Marked.FIRST), count);
      }
      length += count;
    }

    @Override
    public long length() {
      return length;
    }

    @Override
    public void readFully(long position, byte[] target, int offset, int count) {
      boolean isHead = position < head.length;
      System.arraycopy(
          isHead ? head : tail,
          (int) (isHead ? position : position - Marked.FIRST),
          target,
          offset,
          count);
    }

    @Override
    public void close() {}
  }
}
