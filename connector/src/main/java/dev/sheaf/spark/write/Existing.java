package dev.sheaf.spark.write;

/** What a write does about data that is already there. */
enum Existing {
  /** There must be none. */
  REFUSE,
  KEEP,
  REPLACE,
  /** Replaces the partitions that get rows. */
  REPLACE_PARTITIONS
}
