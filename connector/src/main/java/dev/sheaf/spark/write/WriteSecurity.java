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
import org.apache.hadoop.fs.Path;

/** Checks, before any row is computed, that a write can be encrypted and signed as asked. */
final class WriteSecurity {
  private WriteSecurity() {}

  /**
   * The options with the keystore's password in place. The session's keystore, like its password,
   * only opens.
   */
  static Options withStoredPassword(
      Options options, Options given, Path target, Configuration configuration) {
    Keystores keystores = new Keystores(options, configuration);
    Optional<String> password = keystores.password(target.getName());
    if (given.has(WriteOptions.KEYSTORE)) {
      return options.with(
          WriteOptions.WORKBOOK_PASSWORD,
          password.orElseThrow(() -> keystores.noPassword(target.getName())));
    }
    return password
        .map(stored -> options.withDefault(WriteOptions.WORKBOOK_PASSWORD, stored))
        .orElse(options);
  }

  static void check(
      Options options,
      Options given,
      boolean encrypts,
      FileExtension extension,
      Configuration configuration) {
    for (Option<String> setting : EncryptionSettings.OPTIONS) {
      if (!encrypts && given.has(setting)) {
        throw new IllegalArgumentException(
            "Option '"
                + setting.name()
                + "' is set, but without a password nothing would be encrypted. Give"
                + " workbookPassword or keystore.");
      }
    }
    if (encrypts) {
      var unused = EncryptionSettings.of(extension, options);
    }
    new Keystores(options, configuration)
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
}
