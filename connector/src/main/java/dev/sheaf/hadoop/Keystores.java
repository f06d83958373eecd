package dev.sheaf.hadoop;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.options.Option;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.SequentialBytes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStore.PrivateKeyEntry;
import java.util.Collections;
import java.util.Optional;
import javax.crypto.SecretKey;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** Takes passwords, keys and certificates from Java keystores on any Hadoop file system. */
public final class Keystores {
  private final Options options;
  private final Configuration configuration;

  public Keystores(Options options, Configuration configuration) {
    this.options = options;
    this.configuration = configuration;
  }

  /**
   * The password that the option {@code keystore} has for a file, if any. An alias that was named
   * must be there.
   */
  public Optional<String> password(String fileName) {
    if (!options.has(ReadOptions.KEYSTORE)) {
      needs(ReadOptions.KEYSTORE, ReadOptions.KEYSTORE_ALIAS, ReadOptions.KEYSTORE_PASSWORD);
      return Optional.empty();
    }
    String alias = options.find(ReadOptions.KEYSTORE_ALIAS).orElse(fileName);
    try {
      KeyStore store =
          load(ReadOptions.KEYSTORE, ReadOptions.KEYSTORE_TYPE, ReadOptions.KEYSTORE_PASSWORD);
      if (store.getKey(alias, secret(ReadOptions.KEYSTORE_PASSWORD)) instanceof SecretKey key) {
        return Optional.of(new String(key.getEncoded(), UTF_8));
      }
    } catch (GeneralSecurityException e) {
      throw unusable(ReadOptions.KEYSTORE, e);
    }
    if (options.has(ReadOptions.KEYSTORE_ALIAS)) {
      throw noPassword(alias);
    }
    return Optional.empty();
  }

  public IllegalArgumentException noPassword(String alias) {
    return new IllegalArgumentException(
        "The keystore "
            + options.get(ReadOptions.KEYSTORE)
            + " has no password under the alias \""
            + alias
            + "\". Add it, or name another with keystoreAlias.");
  }

  public Optional<PrivateKeyEntry> signingKey() {
    if (!options.has(WriteOptions.SIGNING_KEYSTORE)) {
      needs(
          WriteOptions.SIGNING_KEYSTORE,
          WriteOptions.SIGNING_ALIAS,
          WriteOptions.SIGNING_KEYSTORE_PASSWORD,
          WriteOptions.SIGNING_KEYSTORE_TYPE,
          WriteOptions.SIGNING_HASH);
      return Optional.empty();
    }
    needs(WriteOptions.SIGNING_ALIAS, WriteOptions.SIGNING_KEYSTORE);
    String alias = options.get(WriteOptions.SIGNING_ALIAS);
    try {
      KeyStore store =
          load(
              WriteOptions.SIGNING_KEYSTORE,
              WriteOptions.SIGNING_KEYSTORE_TYPE,
              WriteOptions.SIGNING_KEYSTORE_PASSWORD);
      if (!store.entryInstanceOf(alias, PrivateKeyEntry.class)) {
        throw new IllegalArgumentException(
            "Option 'signingAlias' is \""
                + alias
                + "\", which is no private key in "
                + options.get(WriteOptions.SIGNING_KEYSTORE)
                + ". It has "
                + Collections.list(store.aliases())
                + ".");
      }
      return Optional.of(
          (PrivateKeyEntry)
              store.getEntry(
                  alias,
                  new KeyStore.PasswordProtection(secret(WriteOptions.SIGNING_KEYSTORE_PASSWORD))));
    } catch (GeneralSecurityException e) {
      throw unusable(WriteOptions.SIGNING_KEYSTORE, e);
    }
  }

  Optional<KeyStore> truststore() {
    if (!options.has(ReadOptions.TRUSTSTORE)) {
      needs(ReadOptions.TRUSTSTORE, ReadOptions.TRUSTSTORE_PASSWORD);
      return Optional.empty();
    }
    if (!options.get(ReadOptions.VERIFY_SIGNATURE)) {
      throw new IllegalArgumentException(
          "Option 'truststore' has no effect without verifySignature=true. Set that, or leave it"
              + " out.");
    }
    return Optional.of(
        load(ReadOptions.TRUSTSTORE, ReadOptions.TRUSTSTORE_TYPE, ReadOptions.TRUSTSTORE_PASSWORD));
  }

  private void needs(Option<?> needed, Option<?>... dependents) {
    for (Option<?> dependent : dependents) {
      if (options.has(dependent) && !options.has(needed)) {
        throw new IllegalArgumentException(
            "Option '" + dependent.name() + "' needs the option " + needed.name() + " too.");
      }
    }
  }

  private KeyStore load(Option<String> file, Option<String> type, Option<String> password) {
    try (ByteSource bytes =
        HadoopFile.open(new Path(options.get(file)), configuration, count -> {})) {
      KeyStore store = KeyStore.getInstance(options.get(type));
      store.load(
          new SequentialBytes(bytes, 0),
          options.has(password) || !file.equals(ReadOptions.TRUSTSTORE) ? secret(password) : null);
      return store;
    } catch (IOException | UncheckedIOException | GeneralSecurityException e) {
      throw unusable(file, e);
    }
  }

  private char[] secret(Option<String> password) {
    return options.find(password).orElse("").toCharArray();
  }

  /**
   * The cause is left off, or a missing keystore would be taken for a missing workbook and could be
   * skipped.
   */
  private IllegalArgumentException unusable(Option<String> file, Exception cause) {
    return new IllegalArgumentException(
        "Option '"
            + file.name()
            + "' names "
            + options.get(file)
            + ", which cannot be opened ("
            + cause.getMessage()
            + "). Check the path, "
            + file.name()
            + "Type and "
            + file.name()
            + "Password.");
  }
}
