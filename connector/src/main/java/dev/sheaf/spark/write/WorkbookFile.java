package dev.sheaf.spark.write;

import dev.sheaf.hadoop.CommitLock;
import dev.sheaf.hadoop.OpenFile;
import dev.sheaf.hadoop.Store;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.bridge.Tasks;
import dev.sheaf.spark.support.Log;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.Workbook;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;

/** One workbook as the driver sees it, between writes. */
public final class WorkbookFile {
  private final Path file;
  private final Options options;
  private final Configuration configuration;

  public WorkbookFile(SparkSession spark, Path file, Options given, Configuration configuration) {
    this.file = file;
    options = Sessions.forReading(spark, given).without(ReadOptions.EVALUATE_FORMULAS);
    this.configuration = configuration;
  }

  /** Those that it is read with. */
  Options options() {
    return options;
  }

  <T> T read(Function<Workbook, T> reader) {
    ReadContext context =
        ReadContext.of(file.toString(), options, new Warnings(), Tasks::scratchFolder);
    try (OpenFile open = OpenFile.of(file, configuration, context, count -> {})) {
      return reader.apply(open.book());
    }
  }

  public List<Sheet> sheets() {
    return read(Workbook::sheets);
  }

  public void delete() {
    var unused = deleteIf(() -> true);
  }

  /** Deletes the workbook if it has no other tab than this. */
  public boolean deleteIfOnly(String sheet) {
    return deleteIf(() -> sheets().stream().map(Sheet::name).toList().equals(List.of(sheet)));
  }

  @SuppressWarnings("try") // The lock is only held.
  private boolean deleteIf(BooleanSupplier condition) {
    Warnings warnings = new Warnings();
    try {
      Store store = Store.of(file, configuration);
      try (CommitLock lock = CommitLock.onWorkbook(store, file, warnings)) {
        boolean deletes = condition.getAsBoolean();
        if (deletes) {
          store.delete(file);
        }
        return deletes;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(file + ": cannot be deleted (" + e + ")", e);
    } finally {
      Log.warn(warnings.drain());
    }
  }
}
