package dev.sheaf.testing;

import static dev.sheaf.testing.Biff.record;
import static dev.sheaf.testing.Biff.u16;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.CryptoFunctions;
import org.apache.poi.poifs.crypt.EncryptionMode;

/** Encrypts xls files. It needs POI, so it does not serve tests of the shipped jar. */
public final class EncryptedXls {
  private EncryptedXls() {}

  /** A file of Excel 97 under {@code xor}, {@code binaryRC4} or {@code cryptoAPI}. */
  public static byte[] of(Xls excel97, EncryptionMode mode, String password) {
    // POI cannot read back what it writes with XOR, once a file has long records.
    if (mode == EncryptionMode.xor) {
      return Compound.of(
          "Workbook",
          obfuscated(excel97.records(record(0x2F, u16(0), keyAndVerifier(password))), password),
          512);
    }
    try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(excel97.bytes()))) {
      book.getInternalWorkbook().getWorkbookRecordList().add(1, new FilePassRecord(mode));
      Biff8EncryptionKey.setCurrentUserPassword(password);
      ByteArrayOutputStream encrypted = new ByteArrayOutputStream();
      book.write(encrypted);
      return encrypted.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
  }

  /** A file of Excel 5 under XOR obfuscation, with a password in ASCII. */
  public static byte[] of(OldXls excel5, String password) {
    return Compound.of(
        "Book", obfuscated(excel5.records(record(0x2F, keyAndVerifier(password))), password), 512);
  }

  private static byte[] keyAndVerifier(String password) {
    return u16(
        CryptoFunctions.createXorKey1(password), CryptoFunctions.createXorVerifier1(password));
  }

  private static byte[] obfuscated(byte[] records, String password) {
    byte[] keys = CryptoFunctions.createXorArray1(password);
    ByteBuffer stream = ByteBuffer.wrap(records).order(ByteOrder.LITTLE_ENDIAN);
    while (stream.hasRemaining()) {
      int id = stream.getChar();
      int length = stream.getChar();
      int clear = id == 0x809 || id == 0x2F ? length : id == 0x85 ? 4 : 0;
      int end = stream.position() + length;
      for (int at = stream.position() + clear; at < end; at++) {
        int mixed = (stream.get(at) ^ keys[(at + length) % keys.length]) & 0xFF;
        stream.put(at, (byte) ((mixed >> 3) | (mixed << 5)));
      }
      stream.position(end);
    }
    return records;
  }
}
