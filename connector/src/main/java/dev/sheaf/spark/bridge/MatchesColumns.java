package dev.sheaf.spark.bridge;

/**
 * A write that takes any schema and matches an insert's columns itself, for which Spark's write API
 * says too little. Its table cannot be told instead, since the inserts of one statement share that.
 */
public interface MatchesColumns {
  /** Called before the write runs, once {@link LateRules#matchColumns} has prepared the session. */
  void expectInsert(boolean isByName);
}
