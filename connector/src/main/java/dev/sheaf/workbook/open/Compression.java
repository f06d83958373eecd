package dev.sheaf.workbook.open;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.SequentialBytes;
import dev.sheaf.workbook.spill.Spool;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** The wrappers that are taken off a file before its format is looked at. */
enum Compression {
  GZIP("\\x1F\\x8B"),
  BZIP2("BZh[1-9](?:1AY&SY|\\x17rE8P)");

  private final String signature;

  Compression(String signature) {
    this.signature = signature;
  }

  static Optional<Compression> of(ByteSource source) {
    String start = new String(source.read(0, 10), StandardCharsets.ISO_8859_1);
    return Arrays.stream(values())
        .filter(each -> Pattern.compile(each.signature).matcher(start).lookingAt())
        .findFirst();
  }

  /** Unpacks all of it at once: formats seek, and the checksum comes last. */
  void unpack(ByteSource source, Spool target, Place place) {
    byte[] buffer = new byte[1 << 16];
    InputStream packed = new BufferedInputStream(new SequentialBytes(source, 0));
    try (InputStream unpacked =
        this == GZIP
            ? GzipCompressorInputStream.builder()
                .setInputStream(packed)
                .setDecompressConcatenated(true)
                .get()
            : new BZip2CompressorInputStream(packed, true)) {
      int count;
      while ((count = unpacked.readNBytes(buffer, 0, buffer.length)) > 0) {
        target.append(buffer, count);
      }
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw place.damaged(
          "the " + name().toLowerCase(Locale.ROOT) + " archive is cut off or garbled", e);
    }
  }
}
