package dev.sheaf.workbook.encoding;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.SequentialBytes;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.function.LongConsumer;

/** Decodes a source. Bytes that are no character become U+FFFD, and their position is reported. */
public final class TextReader extends Reader {
  private static final int STEP = 1 << 15;

  private final SequentialBytes input;
  private final CharsetDecoder decoder;
  private final LongConsumer onBadBytes;
  private final ByteBuffer bytes = ByteBuffer.allocate(STEP).flip();
  private final CharBuffer characters = CharBuffer.allocate(2 * STEP).flip();
  private long position;
  private boolean ended;

  TextReader(ByteSource source, long start, Charset charset, LongConsumer onBadBytes) {
    input = new SequentialBytes(source, start);
    position = start;
    decoder = charset.newDecoder();
    this.onBadBytes = onBadBytes;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    while (!characters.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeStep();
    }
    int count = Math.min(length, characters.remaining());
    characters.get(target, offset, count);
    return count;
  }

  private void decodeStep() {
    bytes.compact();
    int count = input.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    position += Math.max(0, count);
    bytes.position(bytes.position() + Math.max(0, count)).flip();
    characters.clear();
    CoderResult result = decoder.decode(bytes, characters, ended);
    while (result.isError()) {
      onBadBytes.accept(position - bytes.remaining());
      characters.put('\uFFFD');
      bytes.position(bytes.position() + result.length());
      result = decoder.decode(bytes, characters, ended);
    }
    characters.flip();
  }

  @Override
  public void close() {
    // The source belongs to whoever opened it.
  }
}
