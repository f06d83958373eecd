package dev.sheaf.testing;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.config.Configurator;

/** Catches Sheaf's warnings, from the driver and from local tasks. */
public final class Logs {
  private Logs() {}

  public static List<String> warnings(Runnable action) {
    return capture("dev.sheaf.Sheaf", Level.WARN, action);
  }

  /** All that anybody logs at INFO or above. */
  public static List<String> atInfo(Runnable action) {
    try {
      return capture(LogManager.ROOT_LOGGER_NAME, Level.INFO, action);
    } finally {
      Configurator.setRootLevel(Level.OFF);
    }
  }

  private static List<String> capture(String name, Level level, Runnable action) {
    var unused = Sparks.spark();
    List<String> messages = new CopyOnWriteArrayList<>();
    AbstractAppender appender =
        new AbstractAppender("caught", null, null, true, null) {
          @Override
          public void append(LogEvent event) {
            messages.add(event.getMessage().getFormattedMessage());
          }
        };
    appender.start();
    Configurator.setLevel(name, level);
    var logger = (org.apache.logging.log4j.core.Logger) LogManager.getLogger(name);
    logger.addAppender(appender);

    try {
      action.run();
    } finally {
      logger.removeAppender(appender);
    }
    return messages;
  }
}
