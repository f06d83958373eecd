package dev.sheaf.workbook.crypt;

import static dev.sheaf.workbook.xls.Reading.cells;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Compound;
import dev.sheaf.testing.Contexts;
import dev.sheaf.testing.Xlsb;
import dev.sheaf.testing.Xlsx;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.compound.CompoundFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.apache.poi.poifs.crypt.ChainingMode;
import org.apache.poi.poifs.crypt.CipherAlgorithm;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.HashAlgorithm;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;

/** Every file here is encrypted by POI. */
class EncryptedPackageTest {
  private static final String PASSWORD = "pässwörd密";
  private static final byte[] XLSX = Xlsx.of(Xlsx.row("a", 1)).bytes();
  private static final byte[] AGILE =
      encrypt(XLSX, new EncryptionInfo(EncryptionMode.agile), PASSWORD);
  private static final byte[] STANDARD =
      encrypt(XLSX, new EncryptionInfo(EncryptionMode.standard), PASSWORD);

  private static byte[] encrypt(byte[] content, EncryptionInfo info, String password) {
    try (POIFSFileSystem file = new POIFSFileSystem()) {
      info.getEncryptor().confirmPassword(password);
      try (OutputStream out = info.getEncryptor().getDataStream(file)) {
        out.write(content);
      }
      return bytesOf(file);
    } catch (IOException | GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private static byte[] bytesOf(POIFSFileSystem file) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    file.writeFilesystem(out);
    return out.toByteArray();
  }

  /** The file with one stream edited as Latin-1 text. */
  private static byte[] edited(byte[] original, String stream, UnaryOperator<String> edit)
      throws IOException {
    try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(original))) {
      String text = new String(file.createDocumentInputStream(stream).readAllBytes(), ISO_8859_1);
      file.getRoot().getEntry(stream).delete();
      file.createDocument(new ByteArrayInputStream(edit.apply(text).getBytes(ISO_8859_1)), stream);
      return bytesOf(file);
    }
  }

  private static List<String> read(byte[] file) {
    return cells(file, "workbookPassword", PASSWORD);
  }

  private static void assertDecryptsByPosition(EncryptionInfo info, int length) {
    Random random = new Random(length);
    byte[] content = new byte[length];
    random.nextBytes(content);
    ReadContext context = Contexts.of("a.xlsx", "workbookPassword", PASSWORD);
    CompoundFile file = CompoundFile.open(ByteSource.of(encrypt(content, info, PASSWORD)), context);
    ByteSource clear = EncryptedPackage.in(file, context).orElseThrow();
    assertThat(clear.length()).isEqualTo(length);
    for (int i = 0; i < 20; i++) {
      int start = random.nextInt(length);
      assertThat(clear.read(start, 5000))
          .isEqualTo(Arrays.copyOfRange(content, start, Math.min(length, start + 5000)));
    }
    assertThat(clear.read(0, length)).isEqualTo(content);
  }

  @Test
  void agileWithEachCipherHashAndChaining() {
    List<HashAlgorithm> hashes =
        List.of(
            HashAlgorithm.sha1,
            HashAlgorithm.sha256,
            HashAlgorithm.sha384,
            HashAlgorithm.sha512,
            HashAlgorithm.md5);
    int count = 0;
    for (CipherAlgorithm cipher :
        List.of(
            CipherAlgorithm.aes128,
            CipherAlgorithm.aes192,
            CipherAlgorithm.aes256,
            CipherAlgorithm.des,
            CipherAlgorithm.des3,
            CipherAlgorithm.rc2)) {
      for (ChainingMode chaining : List.of(ChainingMode.cbc, ChainingMode.cfb)) {
        HashAlgorithm hash = hashes.get(count % hashes.size());
        assertDecryptsByPosition(
            new EncryptionInfo(EncryptionMode.agile, cipher, hash, -1, -1, chaining),
            12_285 + count++);
      }
    }
  }

  @Test
  void standardWithEachKeyLength() {
    int length = 8191;
    for (CipherAlgorithm cipher :
        List.of(CipherAlgorithm.aes128, CipherAlgorithm.aes192, CipherAlgorithm.aes256)) {
      assertDecryptsByPosition(
          new EncryptionInfo(EncryptionMode.standard, cipher, HashAlgorithm.sha1, -1, -1, null),
          length++);
    }
  }

  @Test
  void aMissingAndAWrongPasswordAreToldApart() {
    for (byte[] file : List.of(AGILE, STANDARD)) {
      assertThat(read(file)).containsExactly("A1='a'", "B1=1.0");
      assertThatThrownBy(() -> cells(file)).hasMessageContaining("needs a password");
      assertThatThrownBy(() -> cells(file, "workbookPassword", "guess"))
          .hasMessageContaining("wrong password")
          .hasMessageNotContaining("guess");
    }
  }

  @Test
  void anXlsbWithTheBuiltInPasswordNeedsNone() {
    byte[] xlsb = Xlsb.of(Xlsx.row("b")).bytes();
    assertThat(
            cells(
                encrypt(
                    xlsb, new EncryptionInfo(EncryptionMode.agile), Decryptor.DEFAULT_PASSWORD)))
        .containsExactly("A1='b'");
  }

  @Test
  void bytesAfterTheContentAreIgnoredAndMissingOrChangedOnesFail() throws IOException {
    for (byte[] file : List.of(AGILE, STANDARD)) {
      assertThat(read(edited(file, "EncryptedPackage", text -> text + "extra"))).hasSize(2);
      byte[] cut = edited(file, "EncryptedPackage", text -> text.substring(0, text.length() - 20));
      assertThatThrownBy(() -> read(cut)).hasMessageContaining("cut off");
      int inSheet = new String(XLSX, ISO_8859_1).indexOf("xl/worksheets/sheet1.xml") + 70;
      byte[] changed =
          edited(
              file,
              "EncryptedPackage",
              text -> text.substring(0, inSheet) + "????" + text.substring(inSheet + 4));
      assertThatThrownBy(() -> read(changed)).isInstanceOf(DamagedFileException.class);
    }
  }

  @Test
  void whatNoPasswordOpensIsNamed() throws IOException {
    for (String stream : List.of("EncryptedPackage", "\tDRMContent")) {
      assertThatThrownBy(() -> read(Compound.of(stream, new byte[16], 512)))
          .hasMessageContainingAll("rights-managed", "sensitivity label");
    }
    assertRefused(
        "uri=\"[^\"]*/password\"",
        "uri=\"http://schemas.microsoft.com/office/2006/keyEncryptor/certificate\"",
        "certificate");
    assertRefused("hashAlgorithm=\"\\w+\"", "hashAlgorithm=\"NOVEL\"", "the hash 'NOVEL'");
    assertRefused("spinCount=\"\\d+\"", "spinCount=\"2000000000\"", "limit of 10000000");
    assertRefused("keyBits=\"\\d+\"", "keyBits=\"136\"", "garbled");
  }

  private static void assertRefused(String pattern, String replacement, String message)
      throws IOException {
    byte[] file = edited(AGILE, "EncryptionInfo", text -> text.replaceAll(pattern, replacement));
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(SheafException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDescriptionThatIsCutOffFails() throws IOException {
    for (byte[] file : List.of(AGILE, STANDARD)) {
      for (int length : new int[] {3, 8, 30, 90, 150}) {
        byte[] cut = edited(file, "EncryptionInfo", text -> text.substring(0, length));
        assertThatThrownBy(() -> read(cut)).isInstanceOf(DamagedFileException.class);
      }
    }
  }

  @Test
  void derivingTheKeyCanBeCancelled() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> cells(AGILE)).hasMessageContaining("cancelled");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
