package dev.sheaf.fixedwidth;

import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.Limit;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheafException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts bytes into lines at LF, CRLF or CR. */
final class Lines implements AutoCloseable {
  private static final int MOST_BUFFER_BYTES = 1 << 30;

  private final InputStream in;
  private final long endPosition;
  private final Line line;
  private final Place place;
  private final Limit longest;
  private final boolean countsLines;
  private byte[] buffer = new byte[1 << 16];
  private long bufferPosition;
  private int at;
  private int filled;
  private long number;
  private boolean startsMidLine;
  private boolean followsReturn;

  /**
   * Reads the lines that start before {@code endPosition}.
   *
   * @param position where in the file the stream starts
   * @param startsMidLine whether the first line is an earlier split's
   */
  Lines(
      InputStream in,
      long position,
      boolean startsMidLine,
      long endPosition,
      Line line,
      ReadContext context) {
    this.in = in;
    this.startsMidLine = startsMidLine;
    this.endPosition = endPosition;
    this.line = line;
    bufferPosition = position;
    countsLines = !startsMidLine;
    place = context.place();
    longest = context.limits().textBytes();
  }

  /** The next line, valid until the next call, or null at the end. */
  @Nullable Line next() {
    if (followsReturn && (at < filled || refill()) && buffer[at] == '\n') {
      at++;
    }
    followsReturn = false;
    long position = bufferPosition + at;
    if (position >= endPosition || (at == filled && !refill())) {
      return null;
    }
    boolean isPlain = true;
    int length = 0;
    while (at + length < filled || refill()) {
      length = skipPrintable(at + length) - at;
      if (at + length < filled) {
        byte next = buffer[at + length];
        if (next == '\n' || next == '\r') {
          followsReturn = next == '\r';
          break;
        }
        isPlain = false;
        length++;
      }
    }
    int start = at;
    at = Math.min(filled, at + length + 1);
    if (startsMidLine) {
      startsMidLine = false;
      return next();
    }
    if (length > longest.most()) {
      throw tooLong(position);
    }
    line.set(buffer, start, length, isPlain, position, countsLines ? ++number : 0);
    return line;
  }

  /** Bytes outside ASCII are negative, so one comparison stops at them and at line ends. */
  private int skipPrintable(int from) {
    byte[] bytes = buffer;
    int end = filled;
    int index = from;
    while (index < end && bytes[index] > '\r') {
      index++;
    }
    return index;
  }

  /** Reads on, keeping the line that has begun. False at the end of the file. */
  private boolean refill() {
    int kept = filled - at;
    if (kept > longest.most() || kept == MOST_BUFFER_BYTES) {
      throw tooLong(bufferPosition + at);
    }
    if (kept == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * kept);
    } else if (at > 0) {
      System.arraycopy(buffer, at, buffer, 0, kept);
    }
    bufferPosition += at;
    at = 0;
    try {
      filled = kept + in.readNBytes(buffer, kept, buffer.length - kept);
    } catch (IOException e) {
      throw damage(place, e);
    }
    return filled > kept;
  }

  private SheafException tooLong(long position) {
    return longest.exceeded(
        new Place(place.file(), Line.name(countsLines ? number + 1 : 0, position)));
  }

  /** The storage's failures are unchecked, so a checked one comes from decompression. */
  static DamagedFileException damage(Place place, IOException cause) {
    return place.damaged("the file does not decompress (" + cause.getMessage() + ")", cause);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw damage(place, e);
    }
  }
}
