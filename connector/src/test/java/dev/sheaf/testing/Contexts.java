package dev.sheaf.testing;

import dev.sheaf.options.Options;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Warnings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Options and read contexts for tests of the workbook core. */
public final class Contexts {
  private Contexts() {}

  /** Options from alternating names and values. */
  public static Options options(String... namesAndValues) {
    Map<String, String> options = new HashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      options.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return new Options(options);
  }

  public static ReadContext of(String file, String... namesAndValues) {
    return ReadContext.of(
        file,
        options(namesAndValues),
        new Warnings(),
        () -> Path.of(System.getProperty("java.io.tmpdir")));
  }
}
