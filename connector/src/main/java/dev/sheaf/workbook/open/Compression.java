package dev.sheaf.workbook.open;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.SequentialBytes;
import dev.sheaf.workbook.spill.Spool;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** The ways in which a whole file may be compressed. */
enum Compression {
  GZIP("\\x1F\\x8B"),
  BZIP2("BZh[1-9](?:1AY&SY|\\x17rE8P)");

  private final Pattern signature;

  Compression(String signature) {
    this.signature = Pattern.compile(signature);
  }

  /** Takes a file's first ten bytes, a character for each. */
  static Optional<Compression> of(String start) {
    return Arrays.stream(values())
        .filter(each -> each.signature.matcher(start).lookingAt())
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
