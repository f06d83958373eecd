package dev.sheaf.workbook.crypt;

import java.security.GeneralSecurityException;

/** Decrypts the segments of a package, each on its own. */
interface PackageKey {
  int blockBytes();

  /** Decrypts the first bytes of a segment, which are a whole number of blocks. */
  void decrypt(int segment, byte[] encrypted, int count, byte[] target)
      throws GeneralSecurityException;
}
