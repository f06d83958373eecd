package dev.sheaf.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A growing, reusable buffer of UTF-8 text. */
public final class Utf8Builder {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EIGHT_DIGITS = 100_000_000;

  private byte[] bytes = new byte[64];
  private int length;

  public byte[] bytes() {
    return bytes;
  }

  public int length() {
    return length;
  }

  public void truncate(int newLength) {
    length = newLength;
  }

  public Utf8Builder clear() {
    length = 0;
    return this;
  }

  public Utf8Builder append(char ascii) {
    reserve(1);
    bytes[length++] = (byte) ascii;
    return this;
  }

  public Utf8Builder append(byte[] source, int start, int count) {
    reserve(count);
    System.arraycopy(source, start, bytes, length, count);
    length += count;
    return this;
  }

  public Utf8Builder append(Utf8 text) {
    return append(text.bytes(), text.start(), text.length());
  }

  /** Half of a surrogate pair has no UTF-8 form, and becomes the replacement character. */
  public Utf8Builder append(CharSequence text) {
    for (int i = 0; i < text.length(); ) {
      int codePoint = Character.codePointAt(text, i);
      appendCodePoint(codePoint);
      i += Character.charCount(codePoint);
    }
    return this;
  }

  public void appendCodePoint(int codePoint) {
    reserve(4);
    if (codePoint < 0x80) {
      bytes[length++] = (byte) codePoint;
      return;
    }
    int value =
        codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE
            ? 0xFFFD
            : codePoint;
    int trailing = value < 0x800 ? 1 : value < 0x10000 ? 2 : 3;
    bytes[length++] = (byte) (0xFF80 >> trailing | value >> (6 * trailing));
    for (int shift = 6 * (trailing - 1); shift >= 0; shift -= 6) {
      bytes[length++] = (byte) (0x80 | (value >> shift & 0x3F));
    }
  }

  /** Appends a number that is not negative, with zeros in front up to {@code leastDigits}. */
  public Utf8Builder appendDigits(long value, int leastDigits) {
    return value < EIGHT_DIGITS && leastDigits <= Long.BYTES
        ? appendFewDigits(value, leastDigits)
        : appendManyDigits(value, leastDigits);
  }

  private Utf8Builder appendManyDigits(long value, int leastDigits) {
    long high = value / EIGHT_DIGITS;
    return appendDigits(high, leastDigits - Long.BYTES)
        .appendFewDigits(value - high * EIGHT_DIGITS, Long.BYTES);
  }

  /**
   * Splits up to eight digits into fours, twos and ones side by side, with no branch to mispredict.
   */
  private Utf8Builder appendFewDigits(long value, int leastDigits) {
    long upper = value / 10_000;
    long fours = upper | (value - upper * 10_000) << 32;
    long hundreds = ((fours * 10_486) >>> 20) & 0x0000007F0000007FL;
    long twos = hundreds | (fours - hundreds * 100) << 16;
    long tens = ((twos * 103) >>> 10) & 0x000F000F000F000FL;
    long ones = tens | (twos - tens * 10) << 8;
    long lastKept = 1L << ((Long.BYTES - Math.max(1, leastDigits)) * Byte.SIZE);
    int zeros = Long.numberOfTrailingZeros(ones | lastKept) >>> 3;
    reserve(Long.BYTES);
    WORD.set(bytes, length, (ones | 0x3030303030303030L) >>> (zeros * Byte.SIZE));
    length += Long.BYTES - zeros;
    return this;
  }

  /** Points the view at all that was built. */
  public Utf8 view(Utf8 target) {
    return target.set(bytes, 0, length);
  }

  private void reserve(int more) {
    if (more > bytes.length - length) {
      bytes =
          Arrays.copyOf(
              bytes, Math.max(Math.addExact(length, more), bytes.length + (bytes.length >> 1)));
    }
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, UTF_8);
  }
}
