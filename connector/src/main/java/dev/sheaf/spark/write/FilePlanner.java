package dev.sheaf.spark.write;

import dev.sheaf.hadoop.Codecs;
import dev.sheaf.hadoop.Store;
import dev.sheaf.options.FileExtension;
import dev.sheaf.options.Options;
import dev.sheaf.options.OverwriteMode;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.support.Log;
import dev.sheaf.spark.support.Storage;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** Checks the options that concern a write's files. One that cannot be honoured fails here. */
final class FilePlanner {
  private static final Pattern UNWRITABLE =
      Pattern.compile("(?is).*\\.(xlsb|xltx|xltm|xlt|ods|xls.?\\.(gz|bz2))");

  private final Target target;

  /** Without the session's, which a write may ignore where they do not apply. */
  private final Options given;

  private final Options options;
  private final Storage storage;

  FilePlanner(Target target, Options given) {
    this.target = target;
    this.given = Sessions.forWriting(target.spark(), given);
    options = Sessions.withWriteDefaults(target.spark(), given);
    storage = target.storage();
  }

  FilePlan plan() {
    Log.warn(WriteOptions.check(options));
    options.find(WriteOptions.TEMPLATE).map(Path::new).ifPresent(this::checkTemplate);
    Path path = target.path();
    boolean isSingle = isSingleFile(path, target.isFile());
    FileExtension extension = extension(path, isSingle);
    if (Codecs.chosenBy(WriteOptions.COMPRESSION, options, storage.configuration()).isPresent()
        && isSingle) {
      throw new IllegalArgumentException(
          "Option 'compression' is for folders. Set singleFile=false, or leave it out.");
    }
    WriteSecurity security = new WriteSecurity(options, given, storage.configuration());
    security.check(extension);
    return new FilePlan(
        path.toString(),
        isSingle,
        extension,
        security.withStoredPassword(path.getName()),
        security.encrypts(),
        storage);
  }

  private void checkTemplate(Path template) {
    if (Store.ask(template, storage.configuration(), store -> store.status(template))
        .filter(FileStatus::isFile)
        .isEmpty()) {
      throw new IllegalArgumentException(
          "Option 'template' names " + template + ", which is no file.");
    }
  }

  static boolean looksLikeWorkbook(String name) {
    return UNWRITABLE.matcher(name).matches() || FileExtension.of(name).isPresent();
  }

  private boolean isSingleFile(Path path, boolean isFile) {
    String name = path.getName();
    boolean isUnwritable = UNWRITABLE.matcher(name).matches();
    boolean isSingle =
        options.find(WriteOptions.SINGLE_FILE).orElse(isFile || looksLikeWorkbook(name));
    if (isSingle && isUnwritable) {
      throw new IllegalArgumentException(
          path
              + ": only xlsx, xlsm and xls can be written. Change the name, or set singleFile=false"
              + " for a folder.");
    }
    if (!isSingle && isFile) {
      throw new IllegalArgumentException(
          path
              + " is a file, so it cannot become a folder. Delete it, or leave out"
              + " singleFile=false.");
    }
    if (isSingle && given.find(WriteOptions.MAX_RECORDS_PER_FILE).orElse(0L) > 0) {
      throw new IllegalArgumentException(
          "Option 'maxRecordsPerFile' cannot be honoured by the one file "
              + path
              + ". Write to a folder.");
    }
    if (isSingle
        && given.find(WriteOptions.PARTITION_OVERWRITE_MODE).orElse(null)
            == OverwriteMode.DYNAMIC) {
      throw new IllegalArgumentException(
          "Option 'partitionOverwriteMode' is for folders. To replace some sheets of "
              + path
              + ", use the mode append with ifSheetExists=replace.");
    }
    return isSingle;
  }

  private FileExtension extension(Path path, boolean isSingle) {
    Optional<FileExtension> own = isSingle ? FileExtension.of(path.getName()) : Optional.empty();
    if (own.isPresent()
        && given
            .find(WriteOptions.FILE_EXTENSION)
            .filter(asked -> asked != own.get())
            .isPresent()) {
      throw new IllegalArgumentException(
          "Option 'fileExtension' disagrees with the name " + path.getName() + ". Leave it out.");
    }
    return own.orElseGet(() -> options.get(WriteOptions.FILE_EXTENSION));
  }
}
