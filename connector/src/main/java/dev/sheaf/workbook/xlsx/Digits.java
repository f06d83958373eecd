package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.StoredNumbers;

/**
 * Reads runs of decimal digits eight bytes at a time, which spares a mispredicted branch at the end
 * of each run.
 */
final class Digits {
  private Digits() {}

  /** Returns the position after the run, which may be empty. */
  static int skip(byte[] bytes, int start) {
    int at = start;
    int count;
    do {
      long word = Literal.word(bytes, at);
      // The top bit comes out set in the first byte that is below '0' or above '9'.
      long others =
          ((word + 0x4646464646464646L) | (word - 0x3030303030303030L)) & 0x8080808080808080L;
      count = Long.numberOfTrailingZeros(others) >>> 3;
      at += count;
    } while (count == Long.BYTES);
    return at;
  }

  /** The value of one to eighteen digits. */
  static long value(byte[] bytes, int start, int count) {
    int first = ((count - 1) & (Long.BYTES - 1)) + 1;
    long value = ofWord(bytes, start, first);
    if (count > Long.BYTES) {
      value = value * 100_000_000 + ofWord(bytes, start + first, Long.BYTES);
      if (count > 2 * Long.BYTES) {
        value = value * 100_000_000 + ofWord(bytes, start + first + Long.BYTES, Long.BYTES);
      }
    }
    return value;
  }

  /**
   * The double nearest to the digits up to a point and those from there to the end, or NaN where it
   * takes a full parser to say.
   */
  static double decimal(byte[] bytes, int start, int point, int end) {
    int places = Math.max(0, end - point - 1);
    if (point == start || point - start + places > StoredNumbers.MOST_QUICK_DIGITS) {
      return Double.NaN;
    }
    return StoredNumbers.ofParts(
        value(bytes, start, point - start),
        places == 0 ? 0 : value(bytes, point + 1, places),
        places);
  }

  /**
   * Pads to eight digits with leading zeros, then joins neighbours into twos, fours and one eight.
   */
  private static long ofWord(byte[] bytes, int start, int count) {
    long ones =
        (Literal.word(bytes, start) & 0x0F0F0F0F0F0F0F0FL) << ((Long.BYTES - count) * Byte.SIZE);
    long twos = (ones * 10 + (ones >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (twos * 100 + (twos >>> 16)) & 0x0000FFFF0000FFFFL;
    return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
  }
}
