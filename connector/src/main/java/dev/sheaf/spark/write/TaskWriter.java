package dev.sheaf.spark.write;

import dev.sheaf.hadoop.Staging;
import dev.sheaf.spark.bridge.Tasks;
import dev.sheaf.spark.support.Log;
import dev.sheaf.spark.support.Parcel;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.write.RowValues;
import java.io.IOException;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.metric.CustomTaskMetric;
import org.apache.spark.sql.connector.write.DataWriter;
import org.apache.spark.sql.connector.write.WriterCommitMessage;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at one task. It writes only below a staging folder of its own, so a retry cannot
 * double anything.
 */
abstract class TaskWriter implements DataWriter<InternalRow> {
  final WritePlan plan;
  final Staging staging;
  final String attempt;
  final Warnings warnings = new Warnings();
  final WriteCounts counts = new WriteCounts();
  private final RowEncoder encoder;
  private @Nullable PartitionKey key;

  TaskWriter(WritePlan plan, Staging staging, long taskId) {
    this.plan = plan;
    this.staging = staging;
    attempt = "task-" + taskId;
    encoder = new RowEncoder(plan, warnings);
  }

  /** Called before the first row, and whenever the partition values change. */
  abstract void startPartition(PartitionKey newKey) throws IOException;

  abstract void writeValues(RowValues values) throws IOException;

  abstract WriterCommitMessage finish() throws IOException;

  @Override
  public final void write(InternalRow row) throws IOException {
    if (key == null || !key.matches(row, plan)) {
      key = PartitionKey.of(row, plan);
      startPartition(key);
    }
    writeValues(encoder.encode(row));
    counts.rows++;
  }

  @Override
  public final WriterCommitMessage commit() throws IOException {
    WriterCommitMessage message = finish();
    Tasks.reportOutput(counts.rows, counts.bytes);
    Log.warn(warnings.drain());
    return new Parcel(message);
  }

  @Override
  public final void abort() throws IOException {
    try {
      close();
    } finally {
      plan.file().store().delete(staging.file(attempt));
    }
  }

  @Override
  public final CustomTaskMetric[] currentMetricsValues() {
    return counts.values(encoder.valuesAsText());
  }
}
