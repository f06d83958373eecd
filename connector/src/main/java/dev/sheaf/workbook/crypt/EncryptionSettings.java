package dev.sheaf.workbook.crypt;

import dev.sheaf.options.FileExtension;
import dev.sheaf.options.Option;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SequentialBytes;
import dev.sheaf.workbook.SheafException;
import java.io.IOException;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.poifs.crypt.ChainingMode;
import org.apache.poi.poifs.crypt.CipherAlgorithm;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.crypt.HashAlgorithm;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** How a workbook is to be encrypted. POI serves for all but the usual settings. */
public record EncryptionSettings(String mode, String cipher, String hash, String chaining) {
  public static final List<Option<String>> OPTIONS =
      List.of(
          WriteOptions.ENCRYPTION_MODE,
          WriteOptions.ENCRYPTION_CIPHER,
          WriteOptions.ENCRYPTION_HASH,
          WriteOptions.ENCRYPTION_CHAINING);

  private static final EncryptionSettings AGILE =
      new EncryptionSettings("agile", "aes256", "sha512", "cbc");
  private static final EncryptionSettings STANDARD =
      new EncryptionSettings("standard", "aes128", "sha1", "ecb");
  private static final EncryptionSettings XLS =
      new EncryptionSettings("cryptoapi", "rc4", "sha1", "none");
  private static final Pattern FOR_XLSX =
      Pattern.compile(
          "agile (aes(128|192|256)|des|des3|rc2) (md5|sha(1|256|384|512)) (cbc|cfb)|standard"
              + " aes(128|192|256) sha1 ecb");
  private static final int HEAP_PER_BYTE = 3;

  /** Fails on a combination that the format does not have. */
  public static EncryptionSettings of(FileExtension extension, Options options) {
    EncryptionSettings usual =
        extension == FileExtension.XLS
            ? XLS
            : chosen(options, WriteOptions.ENCRYPTION_MODE, "").equals(STANDARD.mode)
                ? STANDARD
                : AGILE;
    EncryptionSettings settings =
        new EncryptionSettings(
            chosen(options, WriteOptions.ENCRYPTION_MODE, usual.mode),
            chosen(options, WriteOptions.ENCRYPTION_CIPHER, usual.cipher),
            chosen(options, WriteOptions.ENCRYPTION_HASH, usual.hash),
            chosen(options, WriteOptions.ENCRYPTION_CHAINING, usual.chaining));
    String spelt =
        String.join(" ", settings.mode, settings.cipher, settings.hash, settings.chaining);
    if (extension == FileExtension.XLS
        ? !settings.equals(XLS)
        : !FOR_XLSX.matcher(spelt).matches()) {
      throw new IllegalArgumentException(
          "An "
              + extension
              + " cannot be encrypted with the mode, cipher, hash and chaining \""
              + spelt
              + "\". "
              + (extension == FileExtension.XLS
                  ? "It has only cryptoAPI with rc4 and sha1. Leave the settings out, or write an"
                      + " xlsx."
                  : "Use agile with aes128, aes192, aes256, des, des3 or rc2, with md5, sha1,"
                      + " sha256, sha384 or sha512, and with cbc or cfb; or standard with an AES"
                      + " cipher, sha1 and ecb."));
    }
    return settings;
  }

  private static String chosen(Options options, Option<String> option, String usual) {
    return options.find(option).orElse(usual).strip().toLowerCase(Locale.ROOT);
  }

  /** Whether {@link EncryptingStream} writes these, in bounded memory. */
  public boolean areUsual() {
    return equals(AGILE);
  }

  /** Encrypts a zip. POI's temporary file only ever holds encrypted bytes. */
  public void encrypt(ByteSource zip, String password, OutputStream target, ReadContext context)
      throws IOException {
    Limits.workbookMemory(context.options()).check(zip.length() * HEAP_PER_BYTE, context.place());
    Encryptor encryptor =
        new EncryptionInfo(
                EncryptionMode.valueOf(mode),
                CipherAlgorithm.valueOf(cipher),
                HashAlgorithm.valueOf(hash),
                -1,
                -1,
                ChainingMode.valueOf(chaining))
            .getEncryptor();
    encryptor.confirmPassword(password);
    try (POIFSFileSystem file = new POIFSFileSystem()) {
      try (OutputStream clear = encryptor.getDataStream(file)) {
        new SequentialBytes(zip, 0).transferTo(clear);
      }
      file.writeFilesystem(target);
    } catch (GeneralSecurityException e) {
      throw new SheafException(
          context.place()
              + ": this JVM cannot encrypt with "
              + cipher
              + " and "
              + hash
              + ". Check its security providers.",
          e);
    }
  }
}
