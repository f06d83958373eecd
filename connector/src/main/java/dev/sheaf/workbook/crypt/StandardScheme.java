package dev.sheaf.workbook.crypt;

import dev.sheaf.workbook.Place;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;

/** The encryption of Excel 2007 and LibreOffice: AES block by block, keyed through SHA-1. */
final class StandardScheme implements Scheme {
  private static final int HEADER_LENGTH_AT = 8;
  private static final int HEADER_AT = 12;
  private static final int ALGORITHM_AT = 20;
  private static final int AES_128 = 0x660E;
  private static final int AES_256 = 0x6610;
  private static final int BLOCK_BYTES = 16;
  private static final int ROUNDS = 50_000;

  /**
   * After the header: the salt's length, the salt, the verifier, its hash's length and its hash.
   */
  private static final int SALT_AT = 4;

  private static final int VERIFIER_AT = 20;
  private static final int VERIFIER_HASH_AT = 40;
  private static final int VERIFIER_END = 72;

  private final Place place;
  private final int keyBytes;
  private final byte[] verification;

  StandardScheme(byte[] info, Place place) {
    this.place = place;
    ByteBuffer fields = ByteBuffer.wrap(info).order(ByteOrder.LITTLE_ENDIAN);
    int mostHeaderBytes = info.length - HEADER_AT - VERIFIER_END;
    int headerBytes = mostHeaderBytes < 0 ? -1 : fields.getInt(HEADER_LENGTH_AT);
    if (headerBytes < 0 || headerBytes > mostHeaderBytes) {
      throw EncryptedPackage.garbled(place, "it is cut off");
    }
    // Zero leaves the choice to a flag, which in this scheme always stands for AES-128.
    int algorithm = fields.getInt(ALGORITHM_AT) == 0 ? AES_128 : fields.getInt(ALGORITHM_AT);
    if (algorithm < AES_128 || algorithm > AES_256) {
      throw EncryptedPackage.unsupported(place, "cipher 0x" + Integer.toHexString(algorithm));
    }
    keyBytes = 16 + 8 * (algorithm - AES_128);
    verification =
        Arrays.copyOfRange(info, HEADER_AT + headerBytes, HEADER_AT + headerBytes + VERIFIER_END);
  }

  @Override
  @SuppressWarnings("InsecureCryptoUsage") // The file dictates the mode.
  public Optional<PackageKey> unlock(String password) throws GeneralSecurityException {
    MessageDigest sha1 = MessageDigest.getInstance("SHA-1");
    byte[] salt = Arrays.copyOfRange(verification, SALT_AT, VERIFIER_AT);
    byte[] hash =
        new PasswordHash(password, sha1, salt, ROUNDS, place).derive(new byte[Integer.BYTES]);
    byte[] key =
        ByteBuffer.allocate(2 * hash.length)
            .put(sha1.digest(masked(hash, 0x36)))
            .put(sha1.digest(masked(hash, 0x5C)))
            .array();
    Cipher cipher = Cipher.getInstance("AES/ECB/NoPadding");
    cipher.init(Cipher.DECRYPT_MODE, new SecretKeySpec(key, 0, keyBytes, "AES"));
    byte[] found = sha1.digest(cipher.doFinal(verification, VERIFIER_AT, BLOCK_BYTES));
    byte[] stated = cipher.doFinal(verification, VERIFIER_HASH_AT, VERIFIER_END - VERIFIER_HASH_AT);
    return MessageDigest.isEqual(found, Arrays.copyOf(stated, found.length))
        ? Optional.of(new Key(cipher))
        : Optional.empty();
  }

  private static byte[] masked(byte[] hash, int mask) {
    byte[] block = Arrays.copyOf(hash, 64);
    for (int i = 0; i < block.length; i++) {
      block[i] ^= (byte) mask;
    }
    return block;
  }

  private record Key(Cipher cipher) implements PackageKey {
    @Override
    public int blockBytes() {
      return BLOCK_BYTES;
    }

    @Override
    public void decrypt(int segment, byte[] encrypted, int count, byte[] target)
        throws GeneralSecurityException {
      cipher.doFinal(encrypted, 0, count, target);
    }
  }
}
