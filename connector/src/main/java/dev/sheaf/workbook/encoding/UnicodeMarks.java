package dev.sheaf.workbook.encoding;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The signs of a Unicode encoding in a file's first bytes. */
public final class UnicodeMarks {
  public static final int SAMPLE_BYTES = 4096;

  /** UTF-32LE comes before UTF-16LE, whose mark its own begins with. */
  private static final List<Charset> MARKED =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_8,
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private UnicodeMarks() {}

  public static Optional<Charset> byteOrderMark(byte[] start) {
    return MARKED.stream().filter(charset -> markLength(start, charset) > 0).findFirst();
  }

  /** The bytes that marks take. A file that was converted twice has more than one. */
  static int markLength(byte[] start, Charset charset) {
    byte[] mark = "\uFEFF".getBytes(charset);
    int at = 0;
    while (at + mark.length <= start.length
        && Arrays.equals(start, at, at + mark.length, mark, 0, mark.length)) {
      at += mark.length;
    }
    return at;
  }

  /** In UTF-16, digits, separators and line ends have a zero byte, always on the same side. */
  public static Optional<Charset> unmarkedUtf16(byte[] start) {
    int[] zeros = new int[2];
    for (int at = 0; at + 1 < start.length; at += 2) {
      if ((start[at] == 0) != (start[at + 1] == 0)) {
        zeros[start[at] == 0 ? 0 : 1]++;
      }
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most < 2 || most * 40 < start.length || most < 4 * Math.min(zeros[0], zeros[1])) {
      return Optional.empty();
    }
    return Optional.of(most == zeros[0] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }
}
