package dev.sheaf.options.dialect;

import java.util.Map;
import java.util.Optional;

/** The table of one system. Applying it twice must change nothing more. */
interface Dialect {
  void read(Translation options);

  void write(Translation options);

  /** How the names start of the Hadoop settings that count as options. */
  default Optional<String> hadoopPrefix() {
    return Optional.empty();
  }

  /** The Hadoop settings without that prefix that count too. */
  default Map<String, String> otherSettings(Iterable<Map.Entry<String, String>> settings) {
    return Map.of();
  }
}
