package dev.sheaf.spark.write;

import dev.sheaf.hadoop.Keystores;
import dev.sheaf.options.FileExtension;
import dev.sheaf.options.Option;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.crypt.EncryptionSettings;
import dev.sheaf.workbook.sign.PackageSigner;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;

/**
 * Decides, before any row is computed, whether a write encrypts and signs, and checks that it can.
 * The session's password or keystore only opens.
 */
final class WriteSecurity {
  private final Options options;
  private final Options given;
  private final Keystores keystores;

  /** The given options are the write's own, without the session's. */
  WriteSecurity(Options options, Options given, Configuration configuration) {
    this.options = options;
    this.given = given;
    keystores = new Keystores(options, configuration);
  }

  boolean encrypts() {
    return given.has(WriteOptions.WORKBOOK_PASSWORD) || given.has(WriteOptions.KEYSTORE);
  }

  /** The options with the password that the keystore has for this file or folder. */
  Options withStoredPassword(String name) {
    Optional<String> password = keystores.password(name);
    if (given.has(WriteOptions.KEYSTORE)) {
      return options.with(
          WriteOptions.WORKBOOK_PASSWORD, password.orElseThrow(() -> keystores.noPassword(name)));
    }
    return password
        .map(stored -> options.withDefault(WriteOptions.WORKBOOK_PASSWORD, stored))
        .orElse(options);
  }

  void check(FileExtension extension) {
    checkPassword();
    for (Option<String> setting : EncryptionSettings.OPTIONS) {
      if (!encrypts() && given.has(setting)) {
        throw new IllegalArgumentException(
            "Option '"
                + setting.name()
                + "' is set, but without a password nothing would be encrypted. Give"
                + " workbookPassword or keystore.");
      }
    }
    if (encrypts()) {
      var unused = EncryptionSettings.of(extension, options);
    }
    keystores
        .signingKey()
        .ifPresent(
            key -> {
              if (extension == FileExtension.XLS) {
                throw new IllegalArgumentException(
                    "An xls cannot be signed. Write an xlsx, or leave out signingKeystore.");
              }
              var unused = new PackageSigner(key, options);
            });
  }

  private void checkPassword() {
    given
        .find(WriteOptions.WORKBOOK_PASSWORD)
        .ifPresent(
            password -> {
              if (password.matches("\\**(\\(redacted\\))?")) {
                throw new IllegalArgumentException(
                    "Option 'workbookPassword' is empty or made of asterisks, as a masked secret"
                        + " is. Give the real password.");
              }
            });
  }
}
