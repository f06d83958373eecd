package dev.sheaf.spark.write;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.List;
import java.util.UUID;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.apache.spark.sql.connector.write.WriterCommitMessage;

/** Rows that tasks leave for the driver to put into one workbook. */
final class StagedRows {
  static final int BUFFER_BYTES = 1 << 16;

  private StagedRows() {}

  /**
   * Consecutive rows for one sheet.
   *
   * @param file its name in the staging folder
   * @param nonce what sets this run's key stream apart
   */
  record Run(PartitionKey key, String file, long offset, long rows, UUID nonce)
      implements Serializable {
    Run withRows(long count) {
      return new Run(key, file, offset, count, nonce);
    }
  }

  record Done(List<Run> runs) implements WriterCommitMessage {}

  /**
   * A key for one write. Rows meant for an encrypted workbook must not lie about in clear, and this
   * costs little.
   */
  static SecretKeySpec newKey() {
    byte[] key = new byte[16];
    new SecureRandom().nextBytes(key);
    return new SecretKeySpec(key, "AES");
  }

  /** In counter mode, so it encrypts and decrypts alike and adds no bytes. */
  static Cipher cipher(SecretKeySpec key, Run run) {
    try {
      Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
      byte[] start =
          ByteBuffer.allocate(16)
              .putLong(run.nonce().getMostSignificantBits())
              .putLong(run.nonce().getLeastSignificantBits())
              .array();
      cipher.init(Cipher.ENCRYPT_MODE, key, new IvParameterSpec(start));
      return cipher;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This JVM has no AES.", e);
    }
  }
}
