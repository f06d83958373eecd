package dev.sheaf.options;

/** What a read does with a row that holds a bad cell. */
public enum ParseMode {
  PERMISSIVE,
  DROPMALFORMED,
  FAILFAST
}
