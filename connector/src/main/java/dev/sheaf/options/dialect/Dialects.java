package dev.sheaf.options.dialect;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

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

  /** The options over those of Hadoop's settings that their dialect takes. */
  public static Options overSettings(
      Options options, Supplier<Iterable<Map.Entry<String, String>>> settings) {
    Optional<String> prefix = of(options).hadoopPrefix();
    if (prefix.isEmpty()) {
      return options;
    }
    Iterable<Map.Entry<String, String>> all = settings.get();
    Map<String, String> found = new HashMap<>(of(options).otherSettings(all));
    for (Map.Entry<String, String> setting : all) {
      if (setting.getKey().regionMatches(true, 0, prefix.get(), 0, prefix.get().length())) {
        found.put(setting.getKey(), setting.getValue());
      }
    }
    return options.over(new Options(found));
  }

  private static Dialect of(Options options) {
    return switch (options.get(ReadOptions.DIALECT)) {
      case SHEAF -> new SheafDialect();
      case SPARK_EXCEL -> new SparkExcelDialect();
      case SPARK_EXCEL_V1 -> new SparkExcelV1Dialect();
      case TIMEHSW -> new TimehswDialect();
      case HADOOP_OFFICE -> new HadoopOfficeDialect();
    };
  }
}
