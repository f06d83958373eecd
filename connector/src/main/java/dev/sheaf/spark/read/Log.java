package dev.sheaf.spark.read;

import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Where warnings go. */
final class Log {
  private static final Logger LOGGER = LoggerFactory.getLogger("dev.sheaf.Sheaf");

  private Log() {}

  static void warn(List<String> messages) {
    messages.forEach(message -> LOGGER.warn("{}", message));
  }
}
