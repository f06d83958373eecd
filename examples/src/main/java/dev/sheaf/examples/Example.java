package dev.sheaf.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/**
 * A command of {@code examples/run}. To add one, implement this and list it in {@link Examples}.
 */
interface Example {
  /** The word that selects it. */
  String name();

  /** Its arguments, as the help shows them. */
  default String parameters() {
    return "";
  }

  /** How many arguments it cannot do without. */
  default int requiredArguments() {
    return 0;
  }

  String summary();

  /** Runs it. Files put in {@code scratch} are deleted afterwards. */
  void run(SparkSession spark, Path scratch, List<String> arguments) throws IOException;
}
