package dev.sheaf.workbook.xlsx;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** ASCII text that the fast lane expects at nearly every cell, compared eight bytes at a time. */
final class Literal {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final long head;
  private final long headMask;
  private final byte[] tail;
  private final int length;

  Literal(String text) {
    byte[] bytes = Tag.ascii(text);
    length = bytes.length;
    head = word(Arrays.copyOf(bytes, Long.BYTES), 0);
    headMask = length >= Long.BYTES ? -1 : (1L << (length * Byte.SIZE)) - 1;
    tail = Arrays.copyOfRange(bytes, Math.min(length, Long.BYTES), length);
  }

  boolean isAt(byte[] bytes, int at) {
    return (word(bytes, at) & headMask) == head
        && (length <= Long.BYTES || Tag.startsWith(bytes, at + Long.BYTES, tail));
  }

  int length() {
    return length;
  }

  /** Eight bytes, the first of them lowest. */
  static long word(byte[] bytes, int at) {
    return (long) WORD.get(bytes, at);
  }
}
