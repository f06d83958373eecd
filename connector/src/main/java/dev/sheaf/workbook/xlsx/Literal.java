package dev.sheaf.workbook.xlsx;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Bytes that the fast lane expects next, compared eight at a time. A new one matches nothing. */
final class Literal {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private long first = 1;
  private long firstMask;

  /** Of more than eight bytes, the last eight, which may overlap the words before them. */
  private long last;

  private long[] middle = {};
  private int length;

  static Literal of(String text) {
    Literal literal = new Literal();
    literal.set(
        Arrays.copyOf(text.getBytes(US_ASCII), text.length() + Long.BYTES), 0, text.length());
    return literal;
  }

  /** Takes bytes from an array that goes on for eight more. */
  void set(byte[] bytes, int start, int end) {
    length = end - start;
    firstMask = length >= Long.BYTES ? -1 : (1L << (length * Byte.SIZE)) - 1;
    first = word(bytes, start) & firstMask;
    if (length > Long.BYTES) {
      last = word(bytes, end - Long.BYTES);
      int words = (length - 1) / Long.BYTES - 1;
      middle = middle.length == words ? middle : new long[words];
      for (int i = 0; i < words; i++) {
        middle[i] = word(bytes, start + (i + 1) * Long.BYTES);
      }
    }
  }

  void clear() {
    first = 1;
    firstMask = 0;
  }

  boolean isAt(byte[] bytes, int at) {
    return (word(bytes, at) & firstMask) == first
        && (length <= Long.BYTES
            || ((length <= 2 * Long.BYTES || middleIsAt(bytes, at))
                && word(bytes, at + length - Long.BYTES) == last));
  }

  private boolean middleIsAt(byte[] bytes, int at) {
    for (int i = 0; i < middle.length; i++) {
      if (word(bytes, at + (i + 1) * Long.BYTES) != middle[i]) {
        return false;
      }
    }
    return true;
  }

  int length() {
    return length;
  }

  /** Eight bytes, the first of them lowest. */
  static long word(byte[] bytes, int at) {
    return (long) WORD.get(bytes, at);
  }
}
