package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.ReadContext;
import org.jspecify.annotations.Nullable;

/**
 * The encryption of an xls. It leaves record headers readable, and each byte's key follows from its
 * position, so any record can be decrypted on its own.
 *
 * @param start the position of the first encrypted record
 */
record Encryption(Scheme scheme, long start) {
  /** FILEPASS should be the second or third record, but is found later too. */
  private static final int MOST_RECORDS_BEFORE = 64;

  private static final int XOR = 0;
  private static final int RC4 = 1;

  /** A cipher with its key. */
  interface Scheme {
    /**
     * Decrypts a record's body in place.
     *
     * @param offset where the body starts in the array
     * @param from the count of leading bytes that are not encrypted
     * @param position where the body starts in the stream
     */
    void decrypt(byte[] body, int offset, int from, int length, long position);
  }

  /** Takes records that stand on the first BOF. Null if they are not encrypted. */
  static @Nullable Encryption find(Records records, ReadContext context) {
    for (int i = 0; i < MOST_RECORDS_BEFORE && records.next(); i++) {
      if (records.id() == RecordIds.FILE_PASS) {
        return new Encryption(unlock(records, context), records.end());
      }
      if (records.id() == RecordIds.EOF) {
        break;
      }
    }
    return null;
  }

  private static Scheme unlock(Records filePass, ReadContext context) {
    // Before Excel 97 there is only XOR, and no field to say so.
    if (filePass.length() == 4) {
      return XorScheme.unlock(filePass.shortAt(0), filePass.shortAt(2), context);
    }
    return switch (filePass.shortAt(0)) {
      case XOR -> XorScheme.unlock(filePass.shortAt(2), filePass.shortAt(4), context);
      case RC4 -> Rc4Scheme.unlock(filePass, context);
      default -> throw context.place().damaged("the workbook is encrypted in an unknown way");
    };
  }

  void decrypt(Records record) {
    int clear = clearBytes(record.id());
    if (record.position() >= start && clear < record.length()) {
      int length = record.length();
      scheme.decrypt(record.bytes(), record.field(0, length), clear, length, record.end() - length);
    }
  }

  private static int clearBytes(int id) {
    return switch (id) {
      case RecordIds.BOUND_SHEET -> Integer.BYTES;
      case RecordIds.FILE_PASS,
          RecordIds.INTERFACE_HDR,
          RecordIds.USR_EXCL,
          RecordIds.FILE_LOCK,
          RecordIds.RRD_INFO,
          RecordIds.RRD_HEAD ->
          Integer.MAX_VALUE;
      default -> RecordIds.isBof(id) ? Integer.MAX_VALUE : 0;
    };
  }
}
