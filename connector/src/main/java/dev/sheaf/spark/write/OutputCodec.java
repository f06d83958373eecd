package dev.sheaf.spark.write;

import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.support.Storage;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.util.ReflectionUtils;

/** The Hadoop codec that the option {@code compression} names. */
final class OutputCodec {
  private OutputCodec() {}

  static Optional<CompressionCodec> of(Options options, Storage storage) {
    return options
        .find(WriteOptions.COMPRESSION)
        .filter(name -> !name.matches("(?i)none|uncompressed"))
        .map(name -> named(name, storage.configuration()));
  }

  static String suffix(WritePlan plan) {
    return of(plan.options(), plan.storage()).map(CompressionCodec::getDefaultExtension).orElse("");
  }

  private static CompressionCodec named(String name, Configuration configuration) {
    CompressionCodec known = new CompressionCodecFactory(configuration).getCodecByName(name);
    if (known != null) {
      return known;
    }
    Class<?> type = configuration.getClassByNameOrNull(name);
    if (type == null || !CompressionCodec.class.isAssignableFrom(type)) {
      throw new IllegalArgumentException(
          "Option 'compression' cannot be \""
              + name
              + "\": use gzip, bzip2, none, or the name or class of another Hadoop codec.");
    }
    return ReflectionUtils.newInstance(type.asSubclass(CompressionCodec.class), configuration);
  }
}
