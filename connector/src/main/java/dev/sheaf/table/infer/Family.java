package dev.sheaf.table.infer;

/** Types that one column's values may mix, in the order in which they are preferred. */
enum Family {
  /** Before numbers, since digits count as a date only under a pattern that the user gave. */
  MOMENT("dates", ValueKind.DATE | ValueKind.TIMESTAMP | ValueKind.ZONED),
  NUMBER("numbers", ValueKind.INT | ValueKind.LONG | ValueKind.DOUBLE),
  BOOLEAN("booleans", ValueKind.BOOLEAN);

  final String plural;
  final int kinds;

  Family(String plural, int kinds) {
    this.plural = plural;
    this.kinds = kinds;
  }
}
