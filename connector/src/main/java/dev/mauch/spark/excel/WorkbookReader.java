package dev.mauch.spark.excel;

import dev.sheaf.spark.bridge.SeqSource;
import java.util.HashMap;
import org.apache.hadoop.conf.Configuration;

/** Gives a workbook's sheet names. The parameters are {@code path} and Sheaf's read options. */
@SuppressWarnings("NonApiType") // Callers link to HashMap.
public interface WorkbookReader extends SeqSource.Immutable {
  static WorkbookReader apply(HashMap<String, String> parameters, Configuration configuration) {
    return WorkbookReader$.MODULE$.apply(parameters, configuration);
  }

  static WorkbookReader apply(
      scala.collection.immutable.Map<String, String> parameters, Configuration configuration) {
    return WorkbookReader$.MODULE$.apply(parameters, configuration);
  }
}
