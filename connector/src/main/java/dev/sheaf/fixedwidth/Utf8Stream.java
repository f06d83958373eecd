package dev.sheaf.fixedwidth;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;

/** Characters as the bytes of UTF-8. */
final class Utf8Stream extends InputStream {
  private final Reader text;
  private final char[] characters = new char[1 << 14];
  private ByteBuffer bytes = ByteBuffer.allocate(0);

  Utf8Stream(Reader text) {
    this.text = text;
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? bytes.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (!hasMore()) {
      return length == 0 ? 0 : -1;
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(target, offset, count);
    return count;
  }

  private boolean hasMore() throws IOException {
    if (!bytes.hasRemaining()) {
      int count = Math.max(0, text.read(characters, 0, characters.length - 1));
      if (count > 0 && Character.isHighSurrogate(characters[count - 1])) {
        count += Math.max(0, text.read(characters, count, 1));
      }
      bytes = StandardCharsets.UTF_8.encode(CharBuffer.wrap(characters, 0, count));
    }
    return bytes.hasRemaining();
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
