package dev.sheaf.spark.read;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.UUID;

/** Remembers, across the tasks of one JVM, which reads have given their one warning. */
final class ReadMemory {
  private static final int MOST_READS = 1000;
  private static final Set<UUID> WARNED = new LinkedHashSet<>();

  private ReadMemory() {}

  static synchronized boolean hasWarned(UUID read) {
    return WARNED.contains(read);
  }

  /** True for the first caller only. */
  static synchronized boolean claimWarning(UUID read) {
    if (WARNED.size() >= MOST_READS) {
      WARNED.remove(WARNED.iterator().next());
    }
    return WARNED.add(read);
  }
}
