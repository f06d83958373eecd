package dev.sheaf.workbook.crypt;

import dev.sheaf.workbook.Place;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.security.DigestException;
import java.security.MessageDigest;
import org.apache.poi.util.LittleEndian;
import org.apache.poi.util.StringUtil;

/**
 * The slow hash that both schemes derive their keys from. POI's cannot be cancelled, and for some
 * hashes it registers a security provider for the whole JVM.
 */
final class PasswordHash {
  private static final int ROUNDS_BETWEEN_CHECKS = 1 << 12;

  private final MessageDigest digest;
  private final byte[] hash;

  PasswordHash(String password, MessageDigest digest, byte[] salt, int rounds, Place place)
      throws DigestException {
    this.digest = digest;
    digest.update(salt);
    hash = digest.digest(StringUtil.getToUnicodeLE(password));
    byte[] number = new byte[Integer.BYTES];
    for (int round = 0; round < rounds; round++) {
      if (round % ROUNDS_BETWEEN_CHECKS == 0 && Thread.currentThread().isInterrupted()) {
        throw new UncheckedIOException(
            new InterruptedIOException(place + ": the read was cancelled"));
      }
      LittleEndian.putInt(number, 0, round);
      digest.update(number);
      digest.update(hash);
      digest.digest(hash, 0, hash.length);
    }
  }

  /** The hash for one use, which a few fixed bytes name. */
  byte[] derive(byte[] purpose) {
    digest.update(hash);
    return digest.digest(purpose);
  }
}
