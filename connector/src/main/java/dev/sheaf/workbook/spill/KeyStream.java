package dev.sheaf.workbook.spill;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/**
 * AES in counter mode, for all that Sheaf sets aside on a disk. The JDK's counter mode can seek
 * only by being initialised again, so the counters go through the bare block cipher.
 */
public final class KeyStream {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int BLOCK_BYTES = 16;
  private static final int PIECE_BYTES = 4096;

  private final Cipher blockCipher;
  private final byte[] counters = new byte[PIECE_BYTES];
  private final byte[] pad = new byte[PIECE_BYTES];

  @SuppressWarnings("InsecureCryptoUsage") // Only distinct counters are encrypted, never data.
  public KeyStream(SecretKey key) {
    try {
      blockCipher = Cipher.getInstance("AES/ECB/NoPadding");
      blockCipher.init(Cipher.ENCRYPT_MODE, key);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JVM has no AES", e);
    }
  }

  /** A random key, which must serve only one file. */
  public static SecretKey newKey() {
    byte[] key = new byte[BLOCK_BYTES];
    new SecureRandom().nextBytes(key);
    return new SecretKeySpec(key, "AES");
  }

  /**
   * Encrypts or decrypts in place the bytes of a position. A position must be encrypted only once.
   */
  public void apply(long position, byte[] bytes, int start, int count) {
    for (int done = 0; done < count; ) {
      int inBlock = (int) ((position + done) % BLOCK_BYTES);
      int piece = Math.min(count - done, PIECE_BYTES - inBlock);
      fillPad((position + done) / BLOCK_BYTES, (inBlock + piece + BLOCK_BYTES - 1) / BLOCK_BYTES);
      combine(bytes, start + done, inBlock, piece);
      done += piece;
    }
  }

  private void fillPad(long firstBlock, int blocks) {
    for (int block = 0; block < blocks; block++) {
      LONGS.set(counters, block * BLOCK_BYTES, firstBlock + block);
    }
    try {
      blockCipher.update(counters, 0, blocks * BLOCK_BYTES, pad);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private void combine(byte[] bytes, int start, int inPad, int count) {
    int i = 0;
    for (; i <= count - Long.BYTES; i += Long.BYTES) {
      LONGS.set(
          bytes, start + i, (long) LONGS.get(bytes, start + i) ^ (long) LONGS.get(pad, inPad + i));
    }
    for (; i < count; i++) {
      bytes[start + i] ^= pad[inPad + i];
    }
  }
}
