package com.crealytics.spark.excel;

import dev.sheaf.api.Supported;
import dev.sheaf.compat.SheetNameReader;
import dev.sheaf.spark.bridge.SeqSource;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;

/** The companion object that Scala jobs compiled against spark-excel call. */
@SuppressWarnings("NonApiType") // Callers link to HashMap.
@Supported
public final class WorkbookReader$ {
  public static final WorkbookReader$ MODULE$ = new WorkbookReader$();

  private WorkbookReader$() {}

  public WorkbookReader apply(HashMap<String, String> parameters, Configuration configuration) {
    return new Names(parameters, configuration);
  }

  public WorkbookReader apply(
      scala.collection.immutable.Map<String, String> parameters, Configuration configuration) {
    return new Names(SeqSource.options(parameters), configuration);
  }

  private static final class Names extends SheetNameReader implements WorkbookReader {
    Names(Map<String, String> parameters, Configuration configuration) {
      super(parameters, configuration);
    }
  }
}
