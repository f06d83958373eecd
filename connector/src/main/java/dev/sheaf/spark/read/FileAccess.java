package dev.sheaf.spark.read;

import dev.sheaf.hadoop.OpenFile;
import dev.sheaf.options.Operation;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.spark.bridge.ListedFile;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.bridge.Tasks;
import dev.sheaf.spark.support.Storage;
import dev.sheaf.table.address.TableAddress;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.Warnings;
import java.io.FileNotFoundException;
import java.io.Serializable;
import java.util.List;
import java.util.function.LongConsumer;
import org.apache.spark.sql.SparkSession;

/** Opens the files of one read, on the driver or on an executor. */
final class FileAccess implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Options options;

  private final Storage storage;

  private final BookOpener opener;

  private FileAccess(SparkSession spark, Options options, BookOpener opener) {
    this.opener = opener;
    storage = new Storage(spark, options);
    this.options = options;
  }

  static FileAccess of(SparkSession spark, Options options, BookOpener opener) {
    return new FileAccess(spark, Sessions.withDefaults(spark, options), opener);
  }

  /** The read's options, with the session's defaults. */
  Options options() {
    return options;
  }

  /** Readies this for being sent to tasks. */
  void share() {
    storage.share();
  }

  OpenFile open(ListedFile file, Warnings warnings, LongConsumer bytesRead) {
    ReadContext context =
        ReadContext.of(file.path().toString(), options, warnings, Tasks::scratchFolder);
    return opener.open(
        file,
        storage.configuration(),
        context,
        count -> {
          Tasks.stopIfCancelled();
          bytesRead.accept(count);
        });
  }

  /** The sheets of a workbook that the read covers. */
  List<Area> areasIn(OpenFile file) {
    return options.get(ReadOptions.OPERATION) == Operation.LIST_SHEETS
        ? file.book().worksheets().stream()
            .map(sheet -> new Area(sheet, CellRange.WHOLE_SHEET))
            .toList()
        : new TableAddress(options).in(file.book(), file.context().place());
  }

  /** Turns a failure into a warning, if the options say to skip such files. */
  void skipOrThrow(ListedFile file, RuntimeException failure, Warnings warnings) {
    if (failure instanceof DamagedFileException damage
        && options.get(ReadOptions.IGNORE_CORRUPT_FILES)) {
      // A kind of its own for each, since the warning is the only record of which files were left
      // out.
      warnings.add(
          "times " + file.uri(),
          () -> damage.finding() + ". The file is skipped, since ignoreCorruptFiles is set.");
    } else if (!(failure.getCause() instanceof FileNotFoundException cause)
        || String.valueOf(cause.getMessage()).endsWith(" denied)")) {
      // The local file system reports a lack of permission as a missing file.
      throw failure;
    } else if (options.get(ReadOptions.IGNORE_MISSING_FILES)) {
      warnings.add(
          "times " + file.uri(),
          () ->
              file.path()
                  + ": the file has gone since it was listed. It is skipped, since"
                  + " ignoreMissingFiles is set.");
    } else {
      throw new SheafException(
          file.path()
              + ": the file has gone since it was listed. Load the path again, or skip such files"
              + " with ignoreMissingFiles=true.",
          cause);
    }
  }
}
