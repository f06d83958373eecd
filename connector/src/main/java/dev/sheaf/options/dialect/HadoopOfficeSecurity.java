package dev.sheaf.options.dialect;

import static dev.sheaf.options.dialect.HadoopOfficeValues.alias;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.options.WriteOptions;

/**
 * HadoopOffice's options for passwords, keystores and signatures. Names arrive without their
 * prefix.
 */
final class HadoopOfficeSecurity {
  private HadoopOfficeSecurity() {}

  /** The options under {@code read.security.}, but for the plain passwords. */
  static void read(Translation options) {
    passwordKeystore(options, "read");
    alias(options, ReadOptions.VERIFY_SIGNATURE, "read.security.sign.verifysignature");
    alias(options, ReadOptions.TRUSTSTORE, "read.security.sign.truststore.file");
    alias(options, ReadOptions.TRUSTSTORE_TYPE, "read.security.sign.truststore.type");
    alias(options, ReadOptions.TRUSTSTORE_PASSWORD, "read.security.sign.truststore.password");
    refuseOthers(options, "read.security.", "(?i)crypt\\.(password|linkedworkbooks\\..+)");
  }

  static void write(Translation options) {
    options.alias(WriteOptions.WORKBOOK_PASSWORD, "write.security.crypt.password");
    options
        .takeAll("write.security.crypt.linkedworkbooks.")
        .forEach(
            (name, password) -> options.setIfAbsent("linkedWorkbookPassword." + name, password));
    passwordKeystore(options, "write");
    alias(options, WriteOptions.ENCRYPTION_CIPHER, "write.security.crypt.encrypt.algorithm");
    alias(options, WriteOptions.ENCRYPTION_MODE, "write.security.crypt.encrypt.mode");
    alias(options, WriteOptions.ENCRYPTION_HASH, "write.security.crypt.hash.algorithm");
    alias(options, WriteOptions.ENCRYPTION_CHAINING, "write.security.crypt.chain.mode");
    alias(options, WriteOptions.SIGNING_KEYSTORE, "write.security.sign.keystore.file");
    alias(options, WriteOptions.SIGNING_KEYSTORE_TYPE, "write.security.sign.keystore.type");
    alias(options, WriteOptions.SIGNING_KEYSTORE_PASSWORD, "write.security.sign.keystore.password");
    alias(options, WriteOptions.SIGNING_ALIAS, "write.security.sign.keystore.alias");
    alias(options, WriteOptions.SIGNING_HASH, "write.security.sign.hash.algorithm");
    // Sheaf's signatures never have line breaks.
    refuseOthers(options, "write.security.", "(?i)sign\\.ignorelinebreaks");
  }

  private static void passwordKeystore(Translation options, String direction) {
    String prefix = direction + ".security.crypt.credential.keystore.";
    alias(options, ReadOptions.KEYSTORE, prefix + "file");
    alias(options, ReadOptions.KEYSTORE_TYPE, prefix + "type");
    alias(options, ReadOptions.KEYSTORE_PASSWORD, prefix + "password");
    alias(options, ReadOptions.KEYSTORE_ALIAS, prefix + "alias");
  }

  /** A slip in the name of a security option must not leave a file unprotected or unchecked. */
  private static void refuseOthers(Translation options, String prefix, String known) {
    for (String rest : options.options().under(prefix).keySet()) {
      if (!rest.matches(known)) {
        throw new IllegalArgumentException(
            "'"
                + prefix
                + rest
                + "' is none of HadoopOffice's security options. Check its spelling.");
      }
    }
  }
}
