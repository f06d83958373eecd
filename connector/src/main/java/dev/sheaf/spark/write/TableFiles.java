package dev.sheaf.spark.write;

import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.bridge.RowFiles;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.support.Log;
import dev.sheaf.table.address.TableAddress;
import dev.sheaf.workbook.Warnings;
import java.io.IOException;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;

/**
 * The workbooks of a write that Spark itself runs and commits: SQL on a folder, and a stream's
 * sink.
 */
public final class TableFiles implements RowFiles {
  private static final long serialVersionUID = 1L;

  private final WritePlan plan;

  TableFiles(WritePlan plan) {
    this.plan = plan;
    plan.file().storage().share();
  }

  /**
   * The options that make Spark start the next file when a sheet is full. A committer may take only
   * the files that it has named, so a writer cannot start one by itself.
   */
  public static Map<String, String> sparkOptions(SparkSession spark, Options given) {
    Options options = Sessions.withWriteDefaults(spark, given);
    long most = options.get(WriteOptions.MAX_RECORDS_PER_FILE);
    if (!options.get(WriteOptions.SPILL_OVER_SHEETS) && !options.get(WriteOptions.WRITE_CELLS)) {
      int above =
          Math.max(0, new TableAddress(options).literally().range().firstRow())
              + (options.get(WriteOptions.HEADER) ? 1 : 0);
      int room = Math.max(1, options.get(WriteOptions.FILE_EXTENSION).rows() - above);
      most = most > 0 ? Math.min(most, room) : room;
    }
    return Map.of(WriteOptions.MAX_RECORDS_PER_FILE.name(), String.valueOf(most));
  }

  @Override
  public String suffix() {
    return plan.file().suffix();
  }

  @Override
  public Writer open(String path) throws IOException {
    return new FileWriter(new Path(path));
  }

  private final class FileWriter implements Writer {
    private final Warnings warnings = new Warnings();
    private final RowEncoder encoder = new RowEncoder(plan, warnings);
    private final OutputWorkbook book;
    private long rows;
    private boolean hasFailed;

    FileWriter(Path file) throws IOException {
      book = OutputWorkbook.withPlannedSheet(plan, file, warnings);
    }

    @Override
    public void write(InternalRow row) {
      hasFailed = true;
      if (!book.offer(encoder.encode(row))) {
        throw rows == 0
            ? book.full()
            : plan.file()
                .place()
                .failure(
                    "a sheet is full. Set maxRecordsPerFile to at most "
                        + rows
                        + ", or spillOverSheets=true.");
      }
      rows++;
      hasFailed = false;
    }

    /** Spark closes a writer that has failed just as one that is done. */
    @Override
    public void close() throws IOException {
      try (book) {
        if (!hasFailed) {
          var unused = book.finish();
        }
      }
      Log.warn(warnings.drain());
    }
  }
}
