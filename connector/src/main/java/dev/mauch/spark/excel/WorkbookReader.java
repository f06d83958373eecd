package dev.mauch.spark.excel;

import dev.sheaf.api.Supported;
import dev.sheaf.spark.bridge.SeqSource;
import java.util.HashMap;
import org.apache.hadoop.conf.Configuration;

/**
 * Gives a workbook's sheet names by {@code sheetNames()}: all tabs in order, hidden ones and charts
 * too. The parameters are {@code path} and Sheaf's read options.
 */
@SuppressWarnings("NonApiType") // Callers link to HashMap.
@Supported
public interface WorkbookReader extends SeqSource.Immutable {
  static WorkbookReader apply(HashMap<String, String> parameters, Configuration configuration) {
    return WorkbookReader$.MODULE$.apply(parameters, configuration);
  }

  static WorkbookReader apply(
      scala.collection.immutable.Map<String, String> parameters, Configuration configuration) {
    return WorkbookReader$.MODULE$.apply(parameters, configuration);
  }
}
