package dev.sheaf.workbook.crypt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.Place;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.apache.poi.util.LittleEndian;

/** Agile encryption with the settings of Excel 2013 and later, and fresh keys for one file. */
final class AgileSealer {
  static final int BLOCK_BYTES = 16;

  private static final int KEY_BYTES = 32;
  private static final int HASH_BYTES = 64;
  private static final int ROUNDS = 100_000;
  private static final String FOR_HMAC_KEY = "5fb2ad010cb9e1f6";
  private static final String FOR_HMAC = "a0677f02b22c8433";

  /** Version 4.4, and the flag that says agile. */
  private static final byte[] VERSION_AND_FLAGS = {4, 0, 4, 0, 0x40, 0, 0, 0};

  private static final String SETTINGS =
      "saltSize=\"16\" blockSize=\"16\" keyBits=\"256\" hashSize=\"64\" cipherAlgorithm=\"AES\""
          + " cipherChaining=\"ChainingModeCBC\" hashAlgorithm=\"SHA512\"";

  private final SecureRandom random = new SecureRandom();
  private final byte[] salt = randomBytes(BLOCK_BYTES);
  private final byte[] key = randomBytes(KEY_BYTES);
  private final MessageDigest digest;
  private final Cipher cipher;

  AgileSealer() throws GeneralSecurityException {
    digest = MessageDigest.getInstance("SHA-512");
    cipher = Cipher.getInstance("AES/CBC/NoPadding");
  }

  /** Encrypts the first bytes of a segment, which are a whole number of blocks. */
  byte[] encrypt(int segment, byte[] clear, int count) throws GeneralSecurityException {
    byte[] number = new byte[Integer.BYTES];
    LittleEndian.putInt(number, 0, segment);
    return startData(number).doFinal(clear, 0, count);
  }

  /** The EncryptionInfo stream that goes with the finished EncryptedPackage stream. */
  byte[] describe(ByteSource stream, String password, Place place)
      throws GeneralSecurityException, IOException {
    byte[] hmacKey = randomBytes(HASH_BYTES);
    byte[] passwordSalt = randomBytes(BLOCK_BYTES);
    byte[] verifier = randomBytes(BLOCK_BYTES);
    PasswordHash hash = new PasswordHash(password, digest, passwordSalt, ROUNDS, place);
    String xml =
        String.format(
            Locale.ROOT,
            """
            <?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r
            <encryption xmlns="%1$s/encryption" xmlns:p="%1$s/keyEncryptor/password" \
            xmlns:c="%1$s/keyEncryptor/certificate"><keyData %2$s saltValue="%3$s"/>\
            <dataIntegrity encryptedHmacKey="%4$s" encryptedHmacValue="%5$s"/>\
            <keyEncryptors><keyEncryptor uri="%1$s/keyEncryptor/password">\
            <p:encryptedKey spinCount="%6$s" %2$s saltValue="%7$s" encryptedVerifierHashInput="%8$s" \
            encryptedVerifierHashValue="%9$s" encryptedKeyValue="%10$s"/>\
            </keyEncryptor></keyEncryptors></encryption>\
            """,
            "http://schemas.microsoft.com/office/2006",
            SETTINGS,
            base64(salt),
            base64(startData(HexFormat.of().parseHex(FOR_HMAC_KEY)).doFinal(hmacKey)),
            base64(startData(HexFormat.of().parseHex(FOR_HMAC)).doFinal(hmac(stream, hmacKey))),
            ROUNDS,
            base64(passwordSalt),
            wrap(hash, passwordSalt, AgileScheme.FOR_VERIFIER, verifier),
            wrap(hash, passwordSalt, AgileScheme.FOR_VERIFIER_HASH, digest.digest(verifier)),
            wrap(hash, passwordSalt, AgileScheme.FOR_KEY, key));
    ByteArrayOutputStream info = new ByteArrayOutputStream();
    info.write(VERSION_AND_FLAGS);
    info.write(xml.getBytes(UTF_8));
    return info.toByteArray();
  }

  private static byte[] hmac(ByteSource stream, byte[] hmacKey) throws GeneralSecurityException {
    Mac mac = Mac.getInstance("HmacSHA512");
    mac.init(new SecretKeySpec(hmacKey, mac.getAlgorithm()));
    stream.forEachPiece(mac::update);
    return mac.doFinal();
  }

  private String wrap(PasswordHash hash, byte[] passwordSalt, String purpose, byte[] secret)
      throws GeneralSecurityException {
    return base64(
        start(hash.derive(HexFormat.of().parseHex(purpose)), passwordSalt).doFinal(secret));
  }

  private Cipher startData(byte[] purpose) throws GeneralSecurityException {
    digest.update(salt);
    return start(key, digest.digest(purpose));
  }

  private Cipher start(byte[] keyMaterial, byte[] vectorMaterial) throws GeneralSecurityException {
    cipher.init(
        Cipher.ENCRYPT_MODE,
        new SecretKeySpec(keyMaterial, 0, KEY_BYTES, "AES"),
        new IvParameterSpec(vectorMaterial, 0, BLOCK_BYTES));
    return cipher;
  }

  private byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return bytes;
  }

  private static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }
}
