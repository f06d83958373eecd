package dev.sheaf.options;

import java.util.Locale;

/** What overwriting a partitioned folder replaces: all of it, or the partitions that get rows. */
public enum OverwriteMode {
  STATIC,
  DYNAMIC;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
