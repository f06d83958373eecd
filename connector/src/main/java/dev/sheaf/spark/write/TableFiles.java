package dev.sheaf.spark.write;

import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.bridge.RowFiles;
import dev.sheaf.spark.support.Log;
import dev.sheaf.workbook.Warnings;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;

/**
 * The workbooks of a write that Spark itself runs and commits: SQL on a folder, and a stream's
 * sink.
 */
public final class TableFiles implements RowFiles {
  private static final long serialVersionUID = 1L;

  private final WritePlan plan;

  public TableFiles(SparkSession spark, String folder, StructType schema, Options options) {
    TableWrites.checkWritable(options);
    if (TableWrites.isOneWorkbook(spark, folder, options)) {
      throw new IllegalArgumentException(
          folder
              + " names one workbook, but this write makes a folder of them. Give a folder, or set"
              + " singleFile=false.");
    }
    plan =
        WritePlan.of(
            spark, folder, schema, List.of(), options.with(WriteOptions.SINGLE_FILE, "false"));
    plan.storage().share();
  }

  @Override
  public String suffix() {
    return "." + plan.extension();
  }

  @Override
  public Writer open(String path) throws IOException {
    return new FileWriter(path);
  }

  private final class FileWriter implements Writer {
    private final String first;
    private final Warnings warnings = new Warnings();
    private final WriteCounts counts = new WriteCounts();
    private final RowEncoder encoder = new RowEncoder(plan, warnings);
    private final WorkbookSeries series =
        new WorkbookSeries(plan, this::nextFile, counts, warnings);
    private boolean hasFailed;

    FileWriter(String first) throws IOException {
      this.first = first;
      var unused = series.startFile();
    }

    private Path nextFile() {
      if (counts.files == 0) {
        return new Path(first);
      }
      // Hadoop's committer takes a task's whole folder. Others, a stream's too, take only the files
      // that they named.
      if (!first.contains("/_temporary/")) {
        throw plan.place()
            .failure(
                "a sheet is full, and this kind of write cannot start a file by itself. Set"
                    + " maxRecordsPerFile to at most "
                    + (plan.extension().rows() - 1)
                    + ", or spillOverSheets=true.");
      }
      return new Path(
          first.substring(0, first.length() - suffix().length())
              + String.format(Locale.ROOT, "_%05d", counts.files)
              + suffix());
    }

    @Override
    public void write(InternalRow row) throws IOException {
      hasFailed = true;
      series.write(encoder.encode(row));
      hasFailed = false;
    }

    /** Spark closes a writer that has failed just as one that is done. */
    @Override
    public void close() throws IOException {
      try (series) {
        if (!hasFailed) {
          series.finishFile();
        }
      }
      Log.warn(warnings.drain());
    }
  }
}
