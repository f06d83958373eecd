package dev.sheaf.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The parts of writing that load POI's schemas or the JDK's providers, from the relocated jar. */
class HadoopOfficeWritingIT {
  @Test
  void cellsAreCalculatedSignedAndEncrypted(@TempDir Path home) throws Exception {
    Path linked = Office.write(Office.cells("||20|A1|In"), home);
    Path file =
        Office.write(
            Office.cells("|note|2|A1|S", "||A1+[" + linked.getFileName() + "]In!A1|B1|S"),
            home,
            "write.linkedworkbooks",
            "[" + linked + "]",
            "write.security.crypt.password",
            "test",
            "write.security.crypt.encrypt.algorithm",
            "aes128",
            "write.security.sign.keystore.file",
            Office.signingKeys(home.resolve("keys"), "EC").toString(),
            "write.security.sign.keystore.password",
            "changeit",
            "write.security.sign.keystore.alias",
            "signer");
    assertThat(Office.read(file, "workbookPassword", "test", "verifySignature", "true"))
        .containsExactly("2|22");
  }
}
