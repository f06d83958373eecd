package dev.sheaf.options;

import java.util.Locale;

/** Which text cells inference takes for numbers, booleans and dates. */
public enum InferText {
  ALL,
  PLAIN,
  NONE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
