package dev.sheaf.workbook.spill;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Bytes on local disk, appended and then read by position. The file goes when it is closed; where
 * the system allows, it has no name from the start, so not even a killed JVM leaves it behind.
 *
 * <p>The bytes may come from an encrypted workbook, so they are always stored encrypted.
 */
final class ScratchFile implements ByteSource {
  private static final int WRITE_BYTES = 1 << 16;

  private final ReadContext context;
  private final FileChannel channel;
  private final KeyStream keyStream = new KeyStream(KeyStream.newKey());
  private byte[] encrypted = new byte[0];
  private long length;

  ScratchFile(ReadContext context) {
    this(context, create(context));
  }

  ScratchFile(ReadContext context, FileChannel channel) {
    this.context = context;
    this.channel = channel;
  }

  private static FileChannel create(ReadContext context) {
    try {
      Path file = Files.createTempFile(context.scratchFolder().get(), "sheaf-", ".spill");
      return FileChannel.open(
          file,
          StandardOpenOption.READ,
          StandardOpenOption.WRITE,
          StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(context, e);
    }
  }

  void append(byte[] bytes, int start, int count) {
    context.limits().spillBytes().check(length + count, context.place());
    if (encrypted.length < Math.min(count, WRITE_BYTES)) {
      encrypted = new byte[Math.min(count, WRITE_BYTES)];
    }
    for (int done = 0; done < count; ) {
      int piece = Math.min(count - done, encrypted.length);
      System.arraycopy(bytes, start + done, encrypted, 0, piece);
      keyStream.apply(length, encrypted, 0, piece);
      write(ByteBuffer.wrap(encrypted, 0, piece));
      done += piece;
    }
  }

  private void write(ByteBuffer buffer) {
    try {
      while (buffer.hasRemaining()) {
        length += channel.write(buffer, length);
      }
    } catch (IOException e) {
      throw failure(context, e);
    }
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void readFully(long position, byte[] target, int offset, int count) {
    ByteBuffer buffer = ByteBuffer.wrap(target, offset, count);
    try {
      while (buffer.hasRemaining()) {
        if (channel.read(buffer, position + buffer.position() - offset) < 0) {
          throw new EOFException("the scratch file ends early");
        }
      }
    } catch (IOException e) {
      throw failure(context, e);
    }
    keyStream.apply(position, target, offset, count);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw failure(context, e);
    }
  }

  private static UncheckedIOException failure(ReadContext context, IOException cause) {
    return new UncheckedIOException(
        context.place()
            + ": cannot use local disk for scratch space ("
            + cause
            + "). Check spark.local.dir.",
        cause);
  }
}
