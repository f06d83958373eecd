package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Xlsb;
import dev.sheaf.testing.Xlsx;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EncryptedIT {
  private static final String POI = "dev.sheaf.shaded.org.apache.poi.poifs.";

  @Test
  void theShippedJarDecryptsBothSchemesAndBothFormats(@TempDir Path folder) throws Exception {
    encrypt(Xlsx.of(Xlsx.row("n"), Xlsx.row(1)).bytes(), "agile", folder.resolve("a.xlsx"));
    encrypt(Xlsb.of(Xlsx.row("n"), Xlsx.row(2)).bytes(), "standard", folder.resolve("b.xlsb"));
    assertThat(rows(excel("workbookPassword", "secret").load(folder.toString())))
        .containsExactlyInAnyOrder("1", "2");
    assertThat(failure(() -> excel().load(folder.toString()).count())).contains("needs a password");
  }

  /** The only POI here is the one inside the jar, whose names the compiler does not see. */
  private static void encrypt(byte[] content, String scheme, Path target) throws Exception {
    Class<?> modes = Class.forName(POI + "crypt.EncryptionMode");
    Class<?> infos = Class.forName(POI + "crypt.EncryptionInfo");
    Class<?> encryptors = Class.forName(POI + "crypt.Encryptor");
    Class<?> files = Class.forName(POI + "filesystem.POIFSFileSystem");
    Object info = infos.getConstructor(modes).newInstance(modes.getField(scheme).get(null));
    Object encryptor = infos.getMethod("getEncryptor").invoke(info);
    Object file = files.getConstructor().newInstance();
    encryptors.getMethod("confirmPassword", String.class).invoke(encryptor, "secret");
    try (OutputStream out =
        (OutputStream) encryptors.getMethod("getDataStream", files).invoke(encryptor, file)) {
      out.write(content);
    }
    try (OutputStream out = Files.newOutputStream(target)) {
      files.getMethod("writeFilesystem", OutputStream.class).invoke(file, out);
    }
  }
}
