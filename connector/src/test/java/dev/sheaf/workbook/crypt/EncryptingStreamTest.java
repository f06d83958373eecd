package dev.sheaf.workbook.crypt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Contexts;
import dev.sheaf.testing.Opened;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Random;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.apache.poi.poifs.crypt.CipherAlgorithm;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.HashAlgorithm;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncryptingStreamTest {
  private static final String PASSWORD = "pässwörd 密";

  /** The last length spills to disk. */
  @ParameterizedTest
  @ValueSource(ints = {22, 4096, 8193, 9_000_001})
  void poiDecryptsItAndTheHmacHolds(int length) throws IOException, GeneralSecurityException {
    byte[] clear = new byte[length];
    new Random(length).nextBytes(clear);
    byte[] file = encrypt(clear);

    try (POIFSFileSystem compound = new POIFSFileSystem(new ByteArrayInputStream(file))) {
      EncryptionInfo info = new EncryptionInfo(compound);
      assertThat(info.getHeader().getCipherAlgorithm()).isEqualTo(CipherAlgorithm.aes256);
      assertThat(info.getHeader().getHashAlgorithm()).isEqualTo(HashAlgorithm.sha512);
      assertThat(compound.getRoot().getEntryNames()).contains("\u0006DataSpaces");
      Decryptor decryptor = info.getDecryptor();
      assertThat(decryptor.verifyPassword(PASSWORD)).isTrue();
      assertThat(Arrays.mismatch(decryptor.getDataStream(compound).readAllBytes(), clear))
          .isEqualTo(-1);
      Mac mac = Mac.getInstance("HmacSHA512");
      mac.init(new SecretKeySpec(decryptor.getIntegrityHmacKey(), "HmacSHA512"));
      assertThat(mac.doFinal(compound.createDocumentInputStream("EncryptedPackage").readAllBytes()))
          .isEqualTo(decryptor.getIntegrityHmacValue());
    }
  }

  @Test
  void sheafReadsItWithThePasswordAlone() throws IOException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (org.apache.poi.xssf.usermodel.XSSFWorkbook book =
        new org.apache.poi.xssf.usermodel.XSSFWorkbook()) {
      book.createSheet().createRow(0).createCell(0).setCellValue("secret");
      book.write(zip);
    }
    byte[] file = encrypt(zip.toByteArray());

    try (Opened opened = Opened.of("a.xlsx", file, "workbookPassword", PASSWORD)) {
      assertThat(opened.rows()).containsExactly("1:secret");
    }
    assertThatThrownBy(() -> Opened.of("a.xlsx", file)).hasMessageContaining("needs a password");
    assertThat(encrypt(zip.toByteArray())).isNotEqualTo(file);
  }

  private static byte[] encrypt(byte[] clear) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (EncryptingStream stream = new EncryptingStream(out, PASSWORD, Contexts.of("a.xlsx"))) {
      stream.write(clear[0]);
      stream.write(clear, 1, clear.length - 1);
      stream.finish();
    }
    return out.toByteArray();
  }
}
