package dev.sheaf.spark.write;

import dev.sheaf.hadoop.Codecs;
import dev.sheaf.hadoop.Store;
import dev.sheaf.options.FileExtension;
import dev.sheaf.options.Option;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.support.Storage;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.SheafException;
import java.io.IOException;
import java.io.Serializable;
import java.util.Optional;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;

/**
 * Where and how the workbooks of a write are stored, whatever they hold.
 *
 * @param path the file or folder, qualified
 * @param options the write's over the session's, in Sheaf's own names
 * @param encrypts false if the password only opens
 */
record FilePlan(
    String path,
    boolean isSingleFile,
    FileExtension extension,
    Options options,
    boolean encrypts,
    Storage storage)
    implements Serializable {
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

  FilePlan withDefault(Option<?> option, String text) {
    return new FilePlan(
        path, isSingleFile, extension, options.withDefault(option, text), encrypts, storage);
  }

  FilePlan withoutEncrypting() {
    return new FilePlan(path, isSingleFile, extension, options, false, storage);
  }

  SheafException appeared() {
    return place()
        .failure("another write has made this path meanwhile. Use the mode append or overwrite.");
  }

  SheafException noWorkbook() {
    return place()
        .failure(
            "this is a folder, so there is no workbook to append to. To add files to it, set"
                + " singleFile=false.");
  }
}
