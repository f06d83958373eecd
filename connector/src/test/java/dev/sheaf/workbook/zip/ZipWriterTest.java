package dev.sheaf.workbook.zip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Contexts;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZipWriterTest {
  private final ReadContext context = Contexts.of("a.zip");
  @TempDir Path folder;

  /** An entry of 20,000 bytes that hardly shrink, between two small ones. */
  private static Map<String, byte[]> contents() {
    byte[] large = new byte[20_000];
    new Random(1).nextBytes(large);
    return new TreeMap<>(Map.of("a", new byte[10], "b", large, "ç", new byte[3]));
  }

  private byte[] zip(long zip64From) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ZipWriter zip = new ZipWriter(out, context.place(), zip64From);
    contents()
        .forEach(
            (name, bytes) -> {
              try (DeflatedContent content = new DeflatedContent(1, context)) {
                int front = bytes.length / 3;
                content.append(
                    Arrays.copyOfRange(bytes, front, bytes.length), bytes.length - front);
                content.finish(Arrays.copyOf(bytes, front));
                zip.add(name, content, "of " + name);
              }
            });
    zip.finish();
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 10_000, 0xFFFFFFFFL})
  void otherReadersAgree(long zip64From) throws IOException {
    ZipArchive original = new ZipArchive(ByteSource.of(zip(zip64From)), context);
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    ZipWriter copier = new ZipWriter(copy, context.place(), zip64From);
    original.entries().forEach(entry -> copier.copy(original, entry, entry.name()));
    copier.finish();
    assertThat(copy.toByteArray()).isEqualTo(zip(zip64From));

    Path file = Files.write(folder.resolve("a.zip"), copy.toByteArray());
    try (ZipFile jdk = new ZipFile(file.toFile());
        var commons =
            new org.apache.commons.compress.archivers.zip.ZipFile.Builder().setPath(file).get()) {
      for (Map.Entry<String, byte[]> entry : contents().entrySet()) {
        String name = entry.getKey();
        var crc = new java.util.zip.CRC32();
        crc.update(entry.getValue());
        assertThat(jdk.getInputStream(jdk.getEntry(name))).hasBinaryContent(entry.getValue());
        assertThat(jdk.getEntry(name).getCrc()).isEqualTo(crc.getValue());
        assertThat(jdk.getEntry(name).getComment()).isEqualTo("of " + name);
        assertThat(commons.getInputStream(commons.getEntry(name)))
            .hasBinaryContent(entry.getValue());
        assertThat(commons.getEntry(name).getSize()).isEqualTo(entry.getValue().length);
      }
    }
  }

  @Test
  void onlyALargeEntryIsSpeltAsZip64() {
    byte[] file = zip(10_000);
    ZipArchive.Entry large = new ZipArchive(ByteSource.of(file), context).find("b").orElseThrow();
    ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(bytes.getInt(4)).as("version and flags of the small entry").isEqualTo(20);
    int header = (int) large.headerPosition();
    assertThat(bytes.getInt(header + 4)).as("version and flags").isEqualTo(45 | 8 << 16);
    assertThat(bytes.getLong(header + 18)).as("sizes").isZero();
    assertThat(bytes.getShort(header + 28)).as("extra field").isZero();
    int descriptor = header + 31 + (int) large.storedSize();
    assertThat(bytes.getInt(descriptor)).isEqualTo(0x08074b50);
    assertThat(bytes.getLong(descriptor + 8)).isEqualTo(large.storedSize());
    assertThat(bytes.getLong(descriptor + 16)).isEqualTo(20_000);
    assertThat(new String(zip(0xFFFFFFFFL), StandardCharsets.ISO_8859_1))
        .doesNotContain("PK\6\6", "PK\7\b");
  }
}
