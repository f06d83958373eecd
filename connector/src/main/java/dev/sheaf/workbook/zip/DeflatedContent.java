package dev.sheaf.workbook.zip;

import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.spill.Spool;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * The content of an entry, deflated as it comes and set aside. A zip's spelling of an entry depends
 * on its size, and must be chosen before its first byte is written.
 */
public final class DeflatedContent implements AutoCloseable {
  private static final int POLYNOMIAL = 0xEDB88320;
  private static final int ONE = 1 << 31;

  private final int level;
  private final Deflater deflater;
  private final Spool spool;
  private final CRC32 crc = new CRC32();
  private final byte[] buffer = new byte[1 << 16];
  private final ByteArrayOutputStream head = new ByteArrayOutputStream();
  private final ByteArrayOutputStream deflated = new ByteArrayOutputStream();
  private final boolean mayUseHelper;
  private final HelperThread helper = new HelperThread("sheaf-deflate");
  private CompletableFuture<?> running = CompletableFuture.completedFuture(null);
  private byte[] handed = new byte[0];
  private long size;
  private int checksum;

  public DeflatedContent(int level, ReadContext context) {
    this.level = level;
    mayUseHelper = context.options().get(WriteOptions.HELPER_THREADS);
    deflater = new Deflater(level, true);
    spool = new Spool(context);
  }

  public void append(byte[] bytes, int count) {
    crc.update(bytes, 0, count);
    size += count;
    collect();
    if (mayUseHelper && size >= HelperThread.WORTHWHILE_BYTES) {
      if (handed.length < count) {
        handed = new byte[count];
      }
      System.arraycopy(bytes, 0, handed, 0, count);
      running = CompletableFuture.runAsync(() -> deflate(handed, count), helper);
    } else {
      deflate(bytes, count);
    }
  }

  private void deflate(byte[] bytes, int count) {
    deflater.setInput(bytes, 0, count);
    while (!deflater.needsInput()) {
      deflated.write(buffer, 0, deflater.deflate(buffer));
    }
  }

  /** Waits for the helper. The spool is used by the caller's thread alone. */
  private void collect() {
    running.join();
    spool.append(deflated.toByteArray(), deflated.size());
    deflated.reset();
  }

  /** Ends the content, and puts in front of it bytes that could not be known at its start. */
  public void finish(byte[] front) {
    collect();
    helper.close();
    deflater.setInput(new byte[0]);
    deflater.finish();
    while (!deflater.finished()) {
      spool.append(buffer, deflater.deflate(buffer));
    }
    checksum = (int) crc.getValue();
    if (front.length > 0) {
      deflateFront(front);
      crc.reset();
      crc.update(front);
      checksum ^= advance((int) crc.getValue(), size);
      size += front.length;
    }
  }

  /** A flush ends on a whole byte without ending the stream, so another stream can follow it. */
  private void deflateFront(byte[] front) {
    Deflater own = new Deflater(level, true);
    try {
      own.setInput(front);
      int count;
      do {
        count = own.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
        head.write(buffer, 0, count);
      } while (count == buffer.length);
    } finally {
      own.end();
    }
  }

  /** What a CRC contributes after so many further bytes: it times x to the power of their bits. */
  private static int advance(int crc, long bytes) {
    int result = crc;
    int power = ONE >>> Byte.SIZE;
    for (long rest = bytes; rest != 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        result = multiply(result, power);
      }
      power = multiply(power, power);
    }
    return result;
  }

  private static int multiply(int left, int right) {
    int product = 0;
    int term = right;
    for (int bit = ONE; bit != 0; bit >>>= 1) {
      product ^= (left & bit) == 0 ? 0 : term;
      term = term >>> 1 ^ ((term & 1) == 0 ? 0 : POLYNOMIAL);
    }
    return product;
  }

  /** The CRC-32 of the finished content. */
  public int checksum() {
    return checksum;
  }

  long size() {
    return size;
  }

  long storedSize() {
    return head.size() + spool.length();
  }

  void copyStored(Consumer<ByteBuffer> target) {
    target.accept(ByteBuffer.wrap(head.toByteArray()));
    for (long at = 0; at < spool.length(); at += buffer.length) {
      int count = (int) Math.min(buffer.length, spool.length() - at);
      spool.readFully(at, buffer, 0, count);
      target.accept(ByteBuffer.wrap(buffer, 0, count));
    }
  }

  @Override
  public void close() {
    helper.close();
    deflater.end();
    spool.close();
  }
}
