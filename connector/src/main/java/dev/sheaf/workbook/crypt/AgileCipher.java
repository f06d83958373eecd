package dev.sheaf.workbook.crypt;

import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.xml.XmlReader;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.RC2ParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * A cipher, a hash and a salt. An agile file states one such set for its data and one for its key.
 */
final class AgileCipher {
  private static final int MOST_KEY_BITS = 1024;
  private static final byte FILLER = 0x36;
  private static final int TRIPLE_DES_KEY_BYTES = 24;

  private final String algorithm;
  private final Cipher cipher;
  private final MessageDigest digest;
  private final int keyBytes;
  private final byte[] salt;

  /** Takes the attributes of the reader's current element. */
  @SuppressWarnings("InsecureCryptoUsage") // The file dictates cipher and mode.
  AgileCipher(XmlReader xml, Place place) {
    String name = xml.attributeText("cipherAlgorithm").toUpperCase(Locale.ROOT);
    algorithm =
        switch (name) {
          case "AES", "DES", "RC2" -> name;
          case "3DES", "3DES_112" -> "DESede";
          default -> throw EncryptedPackage.unsupported(place, "the cipher '" + name + "'");
        };
    String mode =
        xml.attributeText("cipherChaining").equalsIgnoreCase("ChainingModeCFB") ? "CFB8" : "CBC";
    String hash = xml.attributeText("hashAlgorithm").toUpperCase(Locale.ROOT);
    try {
      digest = MessageDigest.getInstance(hash.replaceFirst("^SHA(?=\\d)", "SHA-"));
    } catch (NoSuchAlgorithmException e) {
      throw EncryptedPackage.unsupported(place, "the hash '" + hash + "'");
    }
    try {
      cipher = Cipher.getInstance(algorithm + "/" + mode + "/NoPadding");
    } catch (GeneralSecurityException e) {
      throw EncryptedPackage.unsupported(place, "the cipher '" + name + "'");
    }
    int keyBits = xml.count("keyBits", 0);
    if (keyBits < Byte.SIZE || keyBits > MOST_KEY_BITS) {
      throw EncryptedPackage.garbled(place, "it gives no valid key length");
    }
    // Three DES keys have 168 bits that count and take 192.
    keyBytes = algorithm.equals("DESede") && keyBits % 56 == 0 ? keyBits / 7 : keyBits / Byte.SIZE;
    salt = bytes(xml, "saltValue", place);
  }

  static byte[] bytes(XmlReader xml, String attribute, Place place) {
    try {
      byte[] bytes = Base64.getMimeDecoder().decode(xml.attributeText(attribute));
      if (bytes.length > 0) {
        return bytes;
      }
    } catch (IllegalArgumentException e) {
      throw EncryptedPackage.garbled(place, attribute + " is not Base64");
    }
    throw EncryptedPackage.garbled(place, attribute + " is missing");
  }

  MessageDigest digest() {
    return digest;
  }

  byte[] salt() {
    return salt;
  }

  int blockBytes() {
    return cipher.getBlockSize();
  }

  SecretKeySpec key(byte[] material) {
    byte[] key = fit(material, keyBytes);
    if (algorithm.equals("DESede") && keyBytes < TRIPLE_DES_KEY_BYTES) {
      // With two keys, the first serves again as the third.
      key = Arrays.copyOf(key, TRIPLE_DES_KEY_BYTES);
      System.arraycopy(key, 0, key, 16, 8);
    }
    return new SecretKeySpec(key, algorithm);
  }

  /** The cipher, ready to decrypt until the next call. */
  Cipher start(SecretKeySpec key, byte[] vectorMaterial) throws GeneralSecurityException {
    byte[] vector = fit(vectorMaterial, blockBytes());
    cipher.init(
        Cipher.DECRYPT_MODE,
        key,
        algorithm.equals("RC2")
            ? new RC2ParameterSpec(keyBytes * Byte.SIZE, vector)
            : new IvParameterSpec(vector));
    return cipher;
  }

  private static byte[] fit(byte[] material, int length) {
    byte[] fitted = Arrays.copyOf(material, length);
    Arrays.fill(fitted, Math.min(material.length, length), length, FILLER);
    return fitted;
  }
}
