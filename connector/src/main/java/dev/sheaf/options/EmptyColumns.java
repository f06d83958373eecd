package dev.sheaf.options;

import java.util.Locale;

/** What becomes of columns that have neither a name nor a value. */
public enum EmptyColumns {
  TRIM,
  KEEP,
  DROP;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
