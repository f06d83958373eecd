package dev.sheaf.spark.bridge;

import java.util.List;
import java.util.Map;

/**
 * Sheet names for Scala. {@code Seq} is another class in 2.13, so compiled jobs link to one of two
 * methods.
 */
public interface SeqSource {
  scala.collection.Seq<String> sheetNames();

  /** As Scala 2.13 sees it. */
  interface Immutable extends SeqSource {
    @Override
    scala.collection.immutable.Seq<String> sheetNames();
  }

  /** A list is a {@code Seq} in both senses. */
  static scala.collection.immutable.List<String> seq(List<String> names) {
    return Scala.seq(names);
  }

  static Map<String, String> options(scala.collection.immutable.Map<String, String> options) {
    return Scala.options(options);
  }
}
