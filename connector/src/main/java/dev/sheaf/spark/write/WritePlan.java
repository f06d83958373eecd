package dev.sheaf.spark.write;

import dev.sheaf.hadoop.Codecs;
import dev.sheaf.hadoop.Store;
import dev.sheaf.options.FileExtension;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.support.Storage;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.write.SheetPlan;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;

/**
 * All that the tasks of a write need to know, checked on the driver.
 *
 * @param path the file or folder, qualified
 * @param partitions the columns that split the output
 * @param cells the columns that become cells
 * @param encrypts false if the password only opens
 */
record WritePlan(
    String path,
    boolean isSingleFile,
    FileExtension extension,
    List<RowField> partitions,
    List<RowField> cells,
    SheetPlan sheet,
    Options options,
    boolean encrypts,
    Storage storage)
    implements Serializable {
  /** Fails on anything that can be known to be wrong before a row is computed. */
  static WritePlan of(
      Target target, List<RowField> columns, List<String> partitionBy, Options given) {
    return new WritePlanner(target, columns, partitionBy, given).plan();
  }

  Path target() {
    return new Path(path);
  }

  Place place() {
    return Place.ofFile(path);
  }

  Optional<CompressionCodec> codec() {
    return Codecs.chosenBy(WriteOptions.COMPRESSION, options, storage.configuration());
  }

  /** The end of the name of each file in a folder, with its dot. */
  String suffix() {
    return "." + extension + codec().map(CompressionCodec::getDefaultExtension).orElse("");
  }

  Store store() throws IOException {
    return Store.of(target(), storage.configuration());
  }

  WritePlan withoutEncrypting() {
    return new WritePlan(
        path, isSingleFile, extension, partitions, cells, sheet, options, false, storage);
  }
}
