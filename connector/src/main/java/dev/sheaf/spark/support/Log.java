package dev.sheaf.spark.support;

import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Where warnings go. */
public final class Log {
  private static final Logger LOGGER = LoggerFactory.getLogger("dev.sheaf.Sheaf");

  private Log() {}

  public static void warn(List<String> messages) {
    messages.forEach(message -> LOGGER.warn("{}", message));
  }
}
