package dev.sheaf.workbook.xls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.crypt.Passwords;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import org.apache.poi.poifs.crypt.CryptoFunctions;

/** XOR obfuscation, the only encryption before Excel 97. */
final class XorScheme implements Encryption.Scheme {
  private static final int MOST_PASSWORD_BYTES = 15;
  private static final int VERIFIER_MASK = 0xCE4B;

  private final byte[] keys;

  static XorScheme unlock(int key, int verifier, ReadContext context) {
    Charset charset =
        context
            .options()
            .find(ReadOptions.CHARSET)
            .filter(Charset::canEncode)
            .orElse(CodePages.WESTERN);
    return Passwords.unlock(
        context,
        password -> {
          byte[] all = password.getBytes(charset);
          byte[] used = Arrays.copyOf(all, Math.min(all.length, MOST_PASSWORD_BYTES));
          return CryptoFunctions.createXorKey1(new String(used, ISO_8859_1)) == key
                  && verifierOf(used) == verifier
              ? Optional.of(new XorScheme(used))
              : Optional.empty();
        });
  }

  private XorScheme(byte[] password) {
    keys = CryptoFunctions.createXorArray1(new String(password, ISO_8859_1));
    // POI has put a question mark for each byte outside ASCII.
    for (int i = 0; i < password.length; i++) {
      if (password[i] < 0) {
        keys[i] = (byte) (keys[i] ^ rotateLeft(password[i] ^ '?', 2));
      }
    }
  }

  /** POI's verifier is wrong for bytes outside ASCII, whose sign it extends. */
  private static int verifierOf(byte[] password) {
    int hash = 0;
    for (int i = password.length - 1; i >= 0; i--) {
      hash ^= password[i] & 0xFF;
      hash = ((hash << 1) | (hash >> 14)) & 0x7FFF;
    }
    return hash ^ password.length ^ VERIFIER_MASK;
  }

  @Override
  public void decrypt(byte[] body, int offset, int from, int length, long position) {
    for (int i = from; i < length; i++) {
      int key = keys[(int) ((position + length + i) % keys.length)];
      body[offset + i] = (byte) (rotateLeft(body[offset + i], 3) ^ key);
    }
  }

  private static int rotateLeft(int octet, int bits) {
    return (octet << bits) | ((octet & 0xFF) >> (Byte.SIZE - bits));
  }
}
