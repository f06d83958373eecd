package dev.sheaf.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** What a corpus file is, told from its bytes without the code under test. */
enum FileKind {
  XLSX,
  EXCEL_97,
  XLSB,
  ENCRYPTED_PACKAGE,
  OLDER_XLS,
  ENCRYPTED_XLS;

  /** Streams of a compound file start at multiples of this. */
  private static final int MINI_SECTOR = 64;

  private static final int BOF = 0x0809;
  private static final int BIFF8 = 0x0600;
  private static final int WORKBOOK_GLOBALS = 5;
  private static final int WRITE_PROTECT = 0x86;
  private static final int FILE_PASS = 0x2F;

  static FileKind of(byte[] file) {
    String bytes = new String(file, ISO_8859_1);
    if (bytes.startsWith("PK")) {
      return bytes.contains("workbook.bin") ? XLSB : XLSX;
    }
    if (bytes.contains(
        new String("EncryptedPackage".getBytes(StandardCharsets.UTF_16LE), ISO_8859_1))) {
      return ENCRYPTED_PACKAGE;
    }
    ByteBuffer words = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at + MINI_SECTOR <= file.length; at += MINI_SECTOR) {
      if (words.getChar(at) == BOF
          && words.getChar(at + 4) == BIFF8
          && words.getChar(at + 6) == WORKBOOK_GLOBALS) {
        int next = following(words, at);
        next = words.getChar(next) == WRITE_PROTECT ? following(words, next) : next;
        return words.getChar(next) == FILE_PASS ? ENCRYPTED_XLS : EXCEL_97;
      }
    }
    return OLDER_XLS;
  }

  private static int following(ByteBuffer words, int record) {
    return record + 4 + words.getChar(record + 2);
  }
}
