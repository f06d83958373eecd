package dev.sheaf.hadoop;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.open.Workbooks;
import java.util.function.LongConsumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** A workbook together with the bytes it is read from. */
public record OpenFile(ByteSource bytes, Workbook book, ReadContext context)
    implements AutoCloseable {
  /**
   * Opens a workbook. The size of each read goes to {@code progress}, which may throw to stop it.
   */
  public static OpenFile of(
      Path path, Configuration configuration, ReadContext context, LongConsumer progress) {
    ByteSource bytes = HadoopFile.open(path, configuration, progress);
    try {
      return new OpenFile(
          bytes,
          Workbooks.open(
              bytes,
              new FolderNeighbours(
                  context
                      .options()
                      .find(ReadOptions.LINKED_WORKBOOKS_FOLDER)
                      .map(Path::new)
                      .orElseGet(path::getParent),
                  configuration,
                  progress),
              context),
          context);
    } catch (RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  @Override
  public void close() {
    try (bytes) {
      book.close();
    }
  }
}
