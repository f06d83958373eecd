package dev.sheaf.spark.write;

import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.write.RowValues;
import java.io.IOException;
import java.util.function.Supplier;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Writes rows into as many workbooks as they need. */
final class WorkbookSeries implements AutoCloseable {
  private final WritePlan plan;
  private final Supplier<Path> nextFile;
  private final WriteCounts counts;
  private final Warnings warnings;
  private final long mostRows;
  private @Nullable OutputWorkbook book;
  private long rows;

  WorkbookSeries(WritePlan plan, Supplier<Path> nextFile, WriteCounts counts, Warnings warnings) {
    this.plan = plan;
    this.nextFile = nextFile;
    this.counts = counts;
    this.warnings = warnings;
    long most = plan.options().get(WriteOptions.MAX_RECORDS_PER_FILE);
    mostRows = most > 0 ? most : Long.MAX_VALUE;
  }

  void write(RowValues row) throws IOException {
    if (book == null || rows == mostRows || !book.offer(row)) {
      OutputWorkbook fresh = startFile();
      if (!fresh.offer(row)) {
        throw fresh.full();
      }
    }
    rows++;
  }

  OutputWorkbook startFile() throws IOException {
    finishFile();
    book = new OutputWorkbook(plan, nextFile.get(), null, warnings);
    book.startPlannedSheet();
    counts.files++;
    rows = 0;
    return book;
  }

  void finishFile() throws IOException {
    if (book != null) {
      counts.bytes += book.finish();
      book = null;
    }
  }

  @Override
  public void close() throws IOException {
    if (book != null) {
      book.close();
      book = null;
    }
  }
}
