package dev.sheaf.workbook.crypt;

import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.xml.XmlReader;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.spec.SecretKeySpec;
import org.apache.poi.util.LittleEndian;

/**
 * The encryption of Excel 2010 and later, whose cipher and hash are named in XML.
 *
 * <p>The file's HMAC is not checked. That would take a pass over the whole file for each task, and
 * every part that is read passes the checksum of the zip inside.
 */
final class AgileScheme implements Scheme {
  static final String FOR_VERIFIER = "fea7d2763b4b9e79";
  static final String FOR_VERIFIER_HASH = "d7aa0f6d3061344e";
  static final String FOR_KEY = "146e0be7abacd0d6";

  /** The most that the format allows, and a hundred times what Excel uses. */
  private static final int MOST_ROUNDS = 10_000_000;

  /** MD2 is so slow that the format's bound would keep a task busy for minutes. */
  private static final int MOST_MD2_ROUNDS = 500_000;

  private final Place place;
  private final AgileCipher data;
  private final AgileCipher wrapping;
  private final int rounds;
  private final byte[] verifier;
  private final byte[] verifierHash;
  private final byte[] wrappedKey;

  /** Takes a reader on the element that holds the key, as encrypted with the password. */
  private AgileScheme(AgileCipher data, XmlReader xml, Place place) {
    this.place = place;
    this.data = data;
    wrapping = new AgileCipher(xml, place);
    rounds = xml.count("spinCount", Integer.MAX_VALUE);
    int most = wrapping.digest().getAlgorithm().equals("MD2") ? MOST_MD2_ROUNDS : MOST_ROUNDS;
    if (rounds > most) {
      throw EncryptedPackage.garbled(
          place, "its spin count is not a number within the limit of " + most);
    }
    verifier = AgileCipher.bytes(xml, "encryptedVerifierHashInput", place);
    verifierHash = AgileCipher.bytes(xml, "encryptedVerifierHashValue", place);
    wrappedKey = AgileCipher.bytes(xml, "encryptedKeyValue", place);
  }

  static AgileScheme read(InputStream description, ReadContext context) {
    Place place = context.place();
    XmlReader xml = new XmlReader(description, place.part("EncryptionInfo"), context.limits());
    int root = xml.root();
    if (!xml.nextChild(root, "keyData")) {
      throw EncryptedPackage.garbled(place, "it names no cipher");
    }
    AgileCipher data = new AgileCipher(xml, place);
    boolean hasCertificate = false;
    while (xml.nextChild(root, "keyEncryptors")) {
      while (xml.nextChild(root + 1, "keyEncryptor")) {
        if (xml.attributeText("uri").endsWith("/certificate")) {
          hasCertificate = true;
        } else if (xml.nextChild(root + 2, "encryptedKey")) {
          return new AgileScheme(data, xml, place);
        }
      }
    }
    throw hasCertificate
        ? place.failure(
            "the workbook is encrypted for the holder of a certificate, and no password"
                + " opens it. Have the holder save a copy with a password, or without encryption.")
        : EncryptedPackage.garbled(place, "it holds no key");
  }

  @Override
  public Optional<PackageKey> unlock(String password) throws GeneralSecurityException {
    PasswordHash hash =
        new PasswordHash(password, wrapping.digest(), wrapping.salt(), rounds, place);
    byte[] padded = unwrap(hash, FOR_VERIFIER, verifier);
    byte[] found = wrapping.digest().digest(Arrays.copyOf(padded, wrapping.salt().length));
    byte[] stated = unwrap(hash, FOR_VERIFIER_HASH, verifierHash);
    return MessageDigest.isEqual(found, Arrays.copyOf(stated, found.length))
        ? Optional.of(new Key(data, data.key(unwrap(hash, FOR_KEY, wrappedKey))))
        : Optional.empty();
  }

  private byte[] unwrap(PasswordHash hash, String purpose, byte[] encrypted)
      throws GeneralSecurityException {
    SecretKeySpec key = wrapping.key(hash.derive(HexFormat.of().parseHex(purpose)));
    int blocks = (encrypted.length + wrapping.blockBytes() - 1) / wrapping.blockBytes();
    return wrapping
        .start(key, wrapping.salt())
        .doFinal(Arrays.copyOf(encrypted, blocks * wrapping.blockBytes()));
  }

  private record Key(AgileCipher cipher, SecretKeySpec secret) implements PackageKey {
    @Override
    public int blockBytes() {
      return cipher.blockBytes();
    }

    @Override
    public void decrypt(int segment, byte[] encrypted, int count, byte[] target)
        throws GeneralSecurityException {
      byte[] number = new byte[Integer.BYTES];
      LittleEndian.putInt(number, 0, segment);
      cipher.digest().update(cipher.salt());
      cipher.start(secret, cipher.digest().digest(number)).doFinal(encrypted, 0, count, target);
    }
  }
}
