package dev.sheaf.workbook;

import java.text.Normalizer;

/** How the names of sheets, ranges and columns are compared. */
public final class Names {
  private Names() {}

  /** Equal for names that differ only in case, edge spaces or how their accents are encoded. */
  public static String key(String name) {
    // Going through upper case joins the Turkish dotless i and the Greek final sigma with their
    // kin,
    // as Spark's own comparison of column names does.
    return caseKey(name)
        .codePoints()
        .map(c -> Character.toLowerCase(Character.toUpperCase(c)))
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  /** As {@link #key}, except that case counts. */
  public static String caseKey(String name) {
    return Normalizer.normalize(Utf8.trim(name), Normalizer.Form.NFC);
  }
}
