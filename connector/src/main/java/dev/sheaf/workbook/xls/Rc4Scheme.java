package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.crypt.Passwords;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.Cipher;
import org.apache.poi.poifs.crypt.CipherAlgorithm;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.util.LittleEndianByteArrayInputStream;
import org.jspecify.annotations.Nullable;

/** RC4, plain or through CryptoAPI. Each block of the stream has a key of its own. */
final class Rc4Scheme implements Encryption.Scheme {
  private static final int BLOCK_BYTES = 1024;
  private static final int HEADER_AT = 2;
  private static final int MINOR_VERSION_AT = 4;
  private static final int CRYPTO_API = 2;

  private final Decryptor decryptor;
  private final Place place;
  private final byte[] keyStream = new byte[BLOCK_BYTES];
  private @Nullable Cipher cipher;
  private long block = -1;

  private Rc4Scheme(Decryptor decryptor, Place place) {
    this.decryptor = decryptor;
    this.place = place;
  }

  static Rc4Scheme unlock(Records filePass, ReadContext context) {
    Place place = context.place();
    Decryptor decryptor = decryptorOf(filePass, place);
    return Passwords.unlock(
        context,
        password -> {
          try {
            return decryptor.verifyPassword(password)
                ? Optional.of(new Rc4Scheme(decryptor, place))
                : Optional.empty();
          } catch (GeneralSecurityException | RuntimeException e) {
            throw unusable(place, e);
          }
        });
  }

  private static Decryptor decryptorOf(Records filePass, Place place) {
    if (filePass.shortAt(MINOR_VERSION_AT) > CRYPTO_API) {
      throw unusable(place, null);
    }
    int count = filePass.length() - HEADER_AT;
    EncryptionInfo info;
    try {
      info =
          new EncryptionInfo(
              new LittleEndianByteArrayInputStream(
                  filePass.bytes(), filePass.field(HEADER_AT, count), count),
              EncryptionMode.cryptoAPI);
    } catch (IOException | RuntimeException e) {
      throw unusable(place, e);
    }
    if (info.getHeader().getCipherAlgorithm() != CipherAlgorithm.rc4) {
      throw unusable(place, null);
    }
    return info.getDecryptor();
  }

  private static DamagedFileException unusable(Place place, @Nullable Exception cause) {
    return place.damaged("the workbook is encrypted, but its encryption header is unusable", cause);
  }

  @Override
  public void decrypt(byte[] body, int offset, int from, int length, long position) {
    for (int i = from; i < length; i++) {
      long at = position + i;
      if (at / BLOCK_BYTES != block) {
        startBlock(at / BLOCK_BYTES);
      }
      body[offset + i] ^= keyStream[(int) (at % BLOCK_BYTES)];
    }
  }

  private void startBlock(long number) {
    try {
      cipher = decryptor.initCipherForBlock(cipher, (int) number);
      Arrays.fill(keyStream, (byte) 0);
      cipher.update(keyStream, 0, BLOCK_BYTES, keyStream);
      block = number;
    } catch (GeneralSecurityException e) {
      throw unusable(place, e);
    }
  }
}
