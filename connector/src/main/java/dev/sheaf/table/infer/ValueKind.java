package dev.sheaf.table.infer;

/** The narrowest type that holds one value. */
enum ValueKind {
  INT,
  LONG,
  DOUBLE,
  BOOLEAN,
  DATE,
  TIMESTAMP,
  STRING
}
