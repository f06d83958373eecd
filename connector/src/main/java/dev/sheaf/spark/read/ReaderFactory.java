package dev.sheaf.spark.read;

import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.BatchFormat;
import dev.sheaf.spark.bridge.Tasks;
import dev.sheaf.spark.support.Log;
import dev.sheaf.workbook.Warnings;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/**
 * Travels to the executors, where each task gets a copy of its own, and makes the task's readers.
 */
public final class ReaderFactory implements PartitionReaderFactory {
  private static final long serialVersionUID = 1L;

  private final ScanPlan plan;
  private transient @Nullable Warnings warnings;
  private transient @Nullable BatchReader latest;

  ReaderFactory(ScanPlan plan) {
    this.plan = plan;
    plan.access().share();
  }

  /**
   * For Spark's V1 routes, which ask for a reader per file. Fails if the data cannot be read so.
   */
  public static BatchFormat.Opener byFile(
      SparkSession spark, Options options, BookOpener opener, ScanColumns columns) {
    var unused = Schemas.complete(spark, options, columns.data());
    ReaderFactory readers =
        new ReaderFactory(
            new ScanPlan(
                FileAccess.of(spark, options, opener),
                columns,
                ScanPlan.ALL_ROWS,
                OneWarning.in(spark)));
    return file ->
        new UnskippedFailures(readers.createColumnarReader(FilesPartition.of(List.of(file))));
  }

  @Override
  public boolean supportColumnarReads(InputPartition partition) {
    return true;
  }

  @Override
  public PartitionReader<ColumnarBatch> createColumnarReader(InputPartition partition) {
    latest = new BatchReader(plan, ((FilesPartition) partition).parts(), warningsOfTask());
    return latest;
  }

  /** They are logged when the task ends, so that each kind comes once for all its readers. */
  private Warnings warningsOfTask() {
    if (warnings == null) {
      Warnings fresh = new Warnings();
      Tasks.atEnd(() -> endTask(fresh));
      warnings = fresh;
    }
    return warnings;
  }

  /** A reader that a limit stopped warns as it closes, and Spark may close it only after this. */
  private void endTask(Warnings ofTask) {
    try {
      if (latest != null) {
        latest.close();
      }
    } finally {
      Log.warn(ofTask.drain());
    }
  }

  @Override
  public PartitionReader<InternalRow> createReader(InputPartition partition) {
    throw new UnsupportedOperationException("Workbooks are read in columnar batches.");
  }
}
