package dev.sheaf.hadoop;

import dev.sheaf.workbook.open.Neighbours;
import java.io.FileNotFoundException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** The files of one folder on a Hadoop file system. */
record FolderNeighbours(Path folder, Configuration configuration, LongConsumer progress)
    implements Neighbours {
  @Override
  public Optional<Neighbours.Found> open(String name) {
    Path file = new Path(folder, new Path(null, null, name));
    try {
      return Optional.of(
          new Neighbours.Found(file.toString(), HadoopFile.open(file, configuration, progress)));
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof FileNotFoundException) {
        return Optional.empty();
      }
      throw e;
    }
  }
}
