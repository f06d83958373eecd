package dev.sheaf.spark.bridge;

/**
 * A table that takes any schema and matches an insert's columns itself, for which Spark's write API
 * says too little.
 */
public interface MatchesColumns {
  /** Called once the insert is analysed, if the session has {@link Extensions}. */
  void expectInsert(boolean isByName);
}
