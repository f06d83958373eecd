package dev.sheaf.workbook;

import java.io.InputStream;

/** Reads a source from a position to its end, in large steps. The source stays open. */
public final class SequentialBytes extends InputStream {
  private static final int STEP = 1 << 18;

  private final ByteSource source;
  private final byte[] buffer;
  private long position;
  private int at;
  private int end;

  public SequentialBytes(ByteSource source, long position) {
    this.source = source;
    this.position = position;
    buffer = new byte[(int) Math.min(STEP, source.length() - position)];
  }

  @Override
  public int read() {
    return hasMore() ? buffer[at++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    if (!hasMore()) {
      return length == 0 ? 0 : -1;
    }
    int count = Math.min(length, end - at);
    System.arraycopy(buffer, at, target, offset, count);
    at += count;
    return count;
  }

  private boolean hasMore() {
    if (at == end && position < source.length()) {
      at = 0;
      end = (int) Math.min(buffer.length, source.length() - position);
      source.readFully(position, buffer, 0, end);
      position += end;
    }
    return at < end;
  }
}
