package dev.sheaf.workbook.poi;

import java.util.function.Supplier;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.jspecify.annotations.Nullable;

/**
 * POI takes the password of an xls from its thread. This lends it one, and puts back what was
 * there.
 */
public final class PoiPassword {
  private PoiPassword() {}

  /** With null, POI reads with Excel's built-in password and writes without any. */
  public static <T extends @Nullable Object> T lentTo(@Nullable String password, Supplier<T> work) {
    String before = Biff8EncryptionKey.getCurrentUserPassword();
    Biff8EncryptionKey.setCurrentUserPassword(password);
    try {
      return work.get();
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(before);
    }
  }
}
