package dev.sheaf.table.typed;

import dev.sheaf.workbook.Utf8;

/** Booleans typed as text. */
public final class TypedBooleans {
  private TypedBooleans() {}

  public static boolean isTrue(Utf8 text) {
    return spells(text, "true");
  }

  public static boolean isFalse(Utf8 text) {
    return spells(text, "false");
  }

  private static boolean spells(Utf8 text, String word) {
    if (text.length() != word.length()) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      if ((text.bytes()[text.start() + i] | 0x20) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
