package dev.sheaf.spark.write;

import static java.util.Objects.requireNonNull;

import dev.sheaf.hadoop.Staging;
import dev.sheaf.workbook.write.RowValues;
import dev.sheaf.workbook.write.StoredRows;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.connector.write.WriterCommitMessage;
import org.jspecify.annotations.Nullable;

/** Stores a task's rows as they come. Their sheet rows are not known until all tasks are done. */
final class StagingWriter extends TaskWriter {
  private final List<StagedRows.Run> runs = new ArrayList<>();
  private @Nullable OutputStream file;
  private StoredRows.@Nullable Writer rows;
  private @Nullable PartitionKey key;

  StagingWriter(WritePlan plan, Staging staging, int partition, long taskId) {
    super(plan, staging, taskId);
    counts.files = partition == 0 ? 1 : 0;
  }

  @Override
  void startPartition(PartitionKey newKey) throws IOException {
    endRun();
    if (rows == null) {
      file = plan.file().store().create(staging.file(attempt));
      rows = new StoredRows.Writer(file);
    }
    key = newKey;
  }

  private void endRun() throws IOException {
    if (rows != null && key != null) {
      long start = counts.bytes;
      counts.bytes = rows.mark();
      runs.add(new StagedRows.Run(key, attempt, rows.key(), start, counts.bytes));
    }
  }

  @Override
  void writeValues(RowValues values) throws IOException {
    requireNonNull(rows).write(values);
  }

  @Override
  WriterCommitMessage finish() throws IOException {
    endRun();
    close();
    return new StagedRows(runs);
  }

  @Override
  public void close() throws IOException {
    OutputStream open = file;
    file = null;
    if (open != null) {
      open.close();
    }
  }
}
