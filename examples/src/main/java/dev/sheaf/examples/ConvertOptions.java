package dev.sheaf.examples;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The options of {@link Convert}, sorted into those of the read and those of the write. */
record ConvertOptions(Map<String, String> read, Map<String, String> write, boolean overwrites) {
  private static final String IN = "in.";
  private static final String OUT = "out.";

  /**
   * {@code in.} or {@code out.} before a name picks a side. A bare name goes to both, or to the
   * read alone if the files are of one kind.
   */
  static ConvertOptions of(Map<String, String> given, FileKind from, FileKind to) {
    Map<String, String> bare = startingWith("", given);
    bare.keySet().removeIf(name -> hasPrefix(name, IN) || hasPrefix(name, OUT));
    boolean overwrites = Boolean.parseBoolean(bare.remove("overwrite"));

    Map<String, String> read = startingWith("", bare);
    // A CSV has no types, and gets each value as it is stored.
    read.putIfAbsent("inferSchema", Boolean.toString(to != FileKind.CSV));
    read.putAll(startingWith(IN, given));
    Map<String, String> write = startingWith("", from == to ? Map.of() : bare);
    write.putAll(startingWith(OUT, given));
    return new ConvertOptions(read, write, overwrites);
  }

  private static Map<String, String> startingWith(String prefix, Map<String, String> options) {
    Map<String, String> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    options.forEach(
        (name, value) -> {
          if (hasPrefix(name, prefix)) {
            found.put(name.substring(prefix.length()), value);
          }
        });
    return found;
  }

  private static boolean hasPrefix(String name, String prefix) {
    return name.toLowerCase(Locale.ROOT).startsWith(prefix);
  }
}
