package dev.sheaf.hadoop;

import dev.sheaf.options.Option;
import dev.sheaf.options.Options;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.util.ReflectionUtils;

/** Finds the Hadoop codec that compresses a write. */
public final class Codecs {
  private Codecs() {}

  /** The codec that an option names, by its short name or its class. */
  public static Optional<CompressionCodec> chosenBy(
      Option<String> option, Options options, Configuration configuration) {
    String name = options.find(option).orElse("none").strip();
    if (name.matches("(?i)none|uncompressed")) {
      return Optional.empty();
    }
    CompressionCodec known = new CompressionCodecFactory(configuration).getCodecByName(name);
    if (known != null) {
      return Optional.of(known);
    }
    Class<?> type = configuration.getClassByNameOrNull(name);
    if (type == null || !CompressionCodec.class.isAssignableFrom(type)) {
      throw new IllegalArgumentException(
          "Option '"
              + option.name()
              + "' cannot be \""
              + name
              + "\": use none, gzip, bzip2, deflate, lz4, snappy or the class of a Hadoop codec.");
    }
    return Optional.of(
        ReflectionUtils.newInstance(type.asSubclass(CompressionCodec.class), configuration));
  }
}
