package dev.sheaf.workbook.sign;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import javax.xml.crypto.dsig.DigestMethod;

/** The hashes that a signature may use. SHA-1 is left out, because its collisions can be made. */
enum Hash {
  SHA256(DigestMethod.SHA256),
  SHA384(DigestMethod.SHA384),
  SHA512(DigestMethod.SHA512);

  final String uri;

  Hash(String uri) {
    this.uri = uri;
  }

  /** The digest in Base64. The stream is closed. */
  String of(InputStream content) throws IOException, GeneralSecurityException {
    MessageDigest digest = MessageDigest.getInstance(name().replace("SHA", "SHA-"));
    try (content) {
      content.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    }
    return Base64.getEncoder().encodeToString(digest.digest());
  }

  String of(String text) throws IOException, GeneralSecurityException {
    return of(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }
}
