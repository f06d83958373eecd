package dev.sheaf.options.dialect;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;

/** Applies the dialect that the options choose. */
public final class Dialects {
  private Dialects() {}

  public static Options forReading(Options options) {
    Translation translation = new Translation(options);
    of(options).read(translation);
    return translation.options();
  }

  public static Options forWriting(Options options) {
    Translation translation = new Translation(options);
    of(options).write(translation);
    return translation.options();
  }

  private static Dialect of(Options options) {
    return switch (options.get(ReadOptions.DIALECT)) {
      case SHEAF -> new SheafDialect();
    };
  }
}
