package dev.sheaf.spark.write;

import dev.sheaf.hadoop.Store;
import dev.sheaf.options.IfSheetExists;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.support.Log;
import dev.sheaf.workbook.Warnings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.write.BatchWrite;
import org.apache.spark.sql.connector.write.Write;
import org.apache.spark.sql.connector.write.WriterCommitMessage;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Changes one sheet of one workbook. Its name is never an index, and a password only opens. */
public final class SheetChange {
  private final SparkSession spark;
  private final String path;
  private final String sheet;
  private final Options options;

  public SheetChange(SparkSession spark, String path, String sheet, Options options) {
    this.spark = spark;
    this.path = path;
    this.sheet = sheet;
    this.options = options.with(WriteOptions.SINGLE_FILE, "true");
  }

  /** The columns are asked for once the query is optimized. */
  public Write rows(Supplier<List<RowField>> columns, IfSheetExists mode) {
    return new ExcelWrite(path, List.of(), () -> batch(columns.get(), mode));
  }

  /** Leaves the sheet with these columns and no rows. */
  public void writeHeader(StructType schema, IfSheetExists mode) {
    BatchWrite write = batch(RowField.allOf(schema), mode);
    WriterCommitMessage[] noRows = {};
    try {
      write.commit(noRows);
    } catch (RuntimeException e) {
      write.abort(noRows);
      throw e;
    }
  }

  private SingleFileWrite batch(List<RowField> columns, IfSheetExists mode) {
    ReadBack readBack = new ReadBack(spark, options);
    if (mode == IfSheetExists.APPEND) {
      readBack.checkRows();
    } else {
      readBack.checkNewSheet();
    }
    Options given =
        options.with(WriteOptions.SHEET, sheet).with(WriteOptions.IF_SHEET_EXISTS, mode.name());
    WritePlan plan =
        WritePlan.of(Target.of(spark, path, given), columns, List.of(), given).withoutEncrypting();
    return new SingleFileWrite(
        plan, new WorkbookSwap(plan.file(), Existing.KEEP), book -> book.startSheet(sheet));
  }

  public void remove() {
    FilePlan plan =
        new FilePlanner(Target.of(spark, path, options), options).plan().withoutEncrypting();
    WorkbookSwap swap = new WorkbookSwap(plan, Existing.KEEP);
    Warnings warnings = new Warnings();
    try {
      Store store = plan.store();
      try {
        swap.run(store, (draft, base) -> writeWithoutSheet(plan, draft, base, warnings), warnings);
      } finally {
        store.discard(swap.staging().folder(), warnings);
      }
      plan.storage().refreshCaches(plan.target());
    } catch (IOException e) {
      throw new UncheckedIOException(
          plan.place().sheet(sheet) + ": the sheet could not be removed: " + e.getMessage(), e);
    } finally {
      Log.warn(warnings.drain());
    }
  }

  private void writeWithoutSheet(FilePlan plan, Path draft, @Nullable Path base, Warnings warnings)
      throws IOException {
    try (OutputFile file = new OutputFile(plan, draft, base, false, warnings)) {
      file.writer().removeSheet(sheet);
      var unused = file.finish();
    }
  }
}
