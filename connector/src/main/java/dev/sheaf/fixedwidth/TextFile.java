package dev.sheaf.fixedwidth;

import dev.sheaf.options.FixedWidthOptions;
import dev.sheaf.options.Options;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.encoding.UnicodeMarks;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;

/** A text file's bytes and their encoding. It can be read any number of times. */
public final class TextFile {
  /** Opens the bytes, decompressed. A compressed file is only ever opened at 0. */
  public interface Bytes {
    InputStream from(long position) throws IOException;
  }

  private final Bytes bytes;
  private final ReadContext context;
  private final Charset charset;
  private final boolean endsLinesAsAscii;

  TextFile(Bytes bytes, Options options, ReadContext context) {
    this.bytes = bytes;
    this.context = context;
    byte[] first;
    try (InputStream in = bytes.from(0)) {
      first = in.readNBytes(UnicodeMarks.SAMPLE_BYTES);
    } catch (IOException e) {
      throw Lines.damage(context.place(), e);
    }
    refusePacked(new String(first, StandardCharsets.ISO_8859_1));
    charset =
        UnicodeMarks.byteOrderMark(first)
            .or(() -> options.find(FixedWidthOptions.CHARSET))
            .or(() -> UnicodeMarks.unmarkedUtf16(first))
            .orElseGet(() -> options.get(FixedWidthOptions.CHARSET));
    endsLinesAsAscii = endsLinesAsAscii(charset);
  }

  private void refusePacked(String start) {
    if (Stream.of("\u001F\u008B\b", "PK\3\4", "\u00D0\u00CF\u0011\u00E0")
        .anyMatch(start::startsWith)) {
      throw context
          .place()
          .failure(
              "the file is compressed or a workbook, not text. End the name of a gzip file in .gz,"
                  + " unpack a zip, and read a workbook with format(\"excel\").");
    }
  }

  /** Whether a line can be found by its bytes and decoded alone. ISO 2022 carries state across. */
  private static boolean endsLinesAsAscii(Charset charset) {
    return charset.canEncode()
        && !charset.name().matches(".*(2022|5022|ISCII).*")
        && Arrays.equals("\r\n".getBytes(charset), new byte[] {'\r', '\n'});
  }

  /**
   * The lines that start in a range of bytes. Where lines cannot be found from the middle, the
   * range that starts at 0 has them all.
   */
  Lines lines(long start, long end, Warnings warnings) {
    Line line =
        new Line(
            endsLinesAsAscii ? charset : StandardCharsets.UTF_8,
            charset,
            warnings,
            context.place());
    try {
      if (endsLinesAsAscii) {
        long from = Math.max(0, start - 1);
        return new Lines(bytes.from(from), from, start > 0, end, line, context);
      }
      InputStream utf8 =
          start > 0
              ? InputStream.nullInputStream()
              : new Utf8Stream(new InputStreamReader(bytes.from(0), charset));
      return new Lines(utf8, 0, false, Long.MAX_VALUE, line, context);
    } catch (IOException e) {
      throw Lines.damage(context.place(), e);
    }
  }
}
