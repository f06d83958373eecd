package dev.sheaf.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Finds the fields of a zip, for tests that spoil them. */
public final class Zips {
  private static final int NAME_OFFSET = 46;
  private static final int CHECKSUM_OFFSET = 16;

  private Zips() {}

  /** Where a part's record starts in the central directory. */
  public static int directoryEntry(byte[] file, String part) {
    return new String(file, ISO_8859_1).lastIndexOf(part) - NAME_OFFSET;
  }

  public static byte[] withWrongChecksum(Xlsx book, String part) {
    byte[] file = book.bytes();
    file[directoryEntry(file, part) + CHECKSUM_OFFSET] ^= 1;
    return file;
  }
}
