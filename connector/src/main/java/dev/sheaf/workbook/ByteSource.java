package dev.sheaf.workbook;

import java.util.function.Consumer;

/**
 * A file's bytes, read by position. A failure of the storage is an {@link UncheckedIOException}, so
 * that it is never mistaken for damage in the file.
 */
public interface ByteSource extends AutoCloseable {
  long length();

  /**
   * Fills the target from {@code position}. The caller keeps the range within {@link #length()}.
   */
  void readFully(long position, byte[] target, int offset, int length);

  /** Up to {@code length} bytes from {@code position}: fewer where the file ends before that. */
  default byte[] read(long position, int length) {
    byte[] bytes = new byte[(int) Math.max(0, Math.min(length, length() - position))];
    if (bytes.length > 0) {
      readFully(position, bytes, 0, bytes.length);
    }
    return bytes;
  }

  /** Hands over all the bytes in order, a bounded piece at a time. */
  default void forEachPiece(Consumer<byte[]> consumer) {
    int step = 1 << 18;
    for (long position = 0; position < length(); position += step) {
      consumer.accept(read(position, step));
    }
  }

  @Override
  void close();

  static ByteSource of(byte[] bytes) {
    return new ByteSource() {
      @Override
      public long length() {
        return bytes.length;
      }

      @Override
      public void readFully(long position, byte[] target, int offset, int length) {
        System.arraycopy(bytes, (int) position, target, offset, length);
      }

      @Override
      public void close() {}
    };
  }
}
