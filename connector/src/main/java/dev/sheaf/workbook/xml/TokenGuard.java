package dev.sheaf.workbook.xml;

import dev.sheaf.workbook.Limit;
import dev.sheaf.workbook.Place;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Stops a parser that reads on and on without finishing a token, since it holds all it has read.
 */
final class TokenGuard extends FilterInputStream {
  /** What the parser may have read ahead for later tokens. */
  private static final int READ_AHEAD = 1 << 14;

  private final Limit limit;
  private final Place place;
  private long tokenBytes;

  TokenGuard(InputStream in, Limit limit, Place place) {
    super(in);
    this.limit = limit;
    this.place = place;
  }

  void startToken() {
    tokenBytes = 0;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    limit.check(tokenBytes - READ_AHEAD, place);
    int count = in.read(target, offset, length);
    tokenBytes += Math.max(0, count);
    return count;
  }

  @Override
  public void close() {
    // The stream belongs to whoever opened it.
  }
}
