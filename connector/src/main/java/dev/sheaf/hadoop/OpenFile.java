package dev.sheaf.hadoop;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.open.Neighbours;
import dev.sheaf.workbook.open.Workbooks;
import dev.sheaf.workbook.open.Wrappers;
import java.security.KeyStore;
import java.util.function.Function;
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
      Path path, Configuration configuration, ReadContext given, LongConsumer progress) {
    Keystores keystores = new Keystores(given.options(), configuration);
    ReadContext context = keystores.password(path.getName()).map(given::withPassword).orElse(given);
    KeyStore trusted = keystores.truststore().orElse(null);
    Path folder =
        context
            .options()
            .find(ReadOptions.LINKED_WORKBOOKS_FOLDER)
            .map(Path::new)
            .orElseGet(path::getParent);
    Neighbours neighbours = new FolderNeighbours(folder, configuration, progress);
    return of(
        Wrappers.takeOff(HadoopFile.open(path, configuration, progress), context),
        context,
        bytes -> Workbooks.open(bytes, neighbours, trusted, context));
  }

  /** Takes over the bytes, also if they fail to open. */
  public static OpenFile of(
      ByteSource bytes, ReadContext context, Function<ByteSource, Workbook> opener) {
    try {
      return new OpenFile(bytes, opener.apply(bytes), context);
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
