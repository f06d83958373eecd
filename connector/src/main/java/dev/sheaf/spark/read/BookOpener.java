package dev.sheaf.spark.read;

import dev.sheaf.hadoop.OpenFile;
import dev.sheaf.spark.bridge.ListedFile;
import dev.sheaf.workbook.ReadContext;
import java.io.Serializable;
import java.util.function.LongConsumer;
import org.apache.hadoop.conf.Configuration;

/** Opens a file as a workbook. It travels to the executors. */
public interface BookOpener extends Serializable {
  /** Tells the format from the content. */
  BookOpener WORKBOOKS =
      (file, configuration, context, progress) ->
          OpenFile.of(file.path(), configuration, context, progress);

  /** The size of each read goes to {@code progress}, which may throw to stop it. */
  OpenFile open(
      ListedFile file, Configuration configuration, ReadContext context, LongConsumer progress);
}
