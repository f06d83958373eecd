package dev.sheaf.workbook.crypt;

import java.security.GeneralSecurityException;
import java.util.Optional;

/** A way from a password to the key of a package. */
interface Scheme {
  /** Empty for a wrong password. */
  Optional<PackageKey> unlock(String password) throws GeneralSecurityException;
}
