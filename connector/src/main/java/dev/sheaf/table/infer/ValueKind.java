package dev.sheaf.table.infer;

/** The narrowest types that hold one value, as bits: a text can be both a number and a date. */
final class ValueKind {
  /** A blank or an error. */
  static final int NO_EVIDENCE = 0;

  static final int INT = 1;
  static final int LONG = 1 << 1;
  static final int DOUBLE = 1 << 2;
  static final int BOOLEAN = 1 << 3;
  static final int DATE = 1 << 4;
  static final int TIMESTAMP = 1 << 5;

  /** A timestamp that names its zone. */
  static final int ZONED = 1 << 6;

  static final int STRING = 1 << 7;

  private ValueKind() {}
}
