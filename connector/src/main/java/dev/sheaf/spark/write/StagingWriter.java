package dev.sheaf.spark.write;

import static java.util.Objects.requireNonNull;

import dev.sheaf.spark.write.StagedRows.Run;
import dev.sheaf.workbook.write.RowValues;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import javax.crypto.CipherOutputStream;
import javax.crypto.spec.SecretKeySpec;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.spark.sql.connector.write.WriterCommitMessage;
import org.jspecify.annotations.Nullable;

/** Stores a task's rows as they come. Their sheet rows are not known until all tasks are done. */
final class StagingWriter extends TaskWriter {
  private final SecretKeySpec secret;
  private final List<Run> runs = new ArrayList<>();
  private @Nullable FSDataOutputStream file;
  private @Nullable DataOutputStream out;
  private long rows;

  StagingWriter(WritePlan plan, Staging staging, SecretKeySpec secret, int partition, long taskId) {
    super(plan, staging, taskId);
    this.secret = secret;
    counts.files = partition == 0 ? 1 : 0;
  }

  @Override
  void startPartition(PartitionKey key) throws IOException {
    endRun();
    if (file == null) {
      file = plan.store().create(staging.file(attempt));
    }
    Run run = new Run(key, attempt, file.getPos(), 0, UUID.randomUUID());
    runs.add(run);
    out =
        new DataOutputStream(
            new BufferedOutputStream(
                new CipherOutputStream(file, StagedRows.cipher(secret, run)),
                StagedRows.BUFFER_BYTES));
  }

  private void endRun() throws IOException {
    if (out != null) {
      out.flush();
      runs.add(runs.remove(runs.size() - 1).withRows(rows));
      rows = 0;
    }
  }

  @Override
  void writeValues(RowValues values) throws IOException {
    values.writeTo(requireNonNull(out));
    rows++;
  }

  @Override
  WriterCommitMessage finish() throws IOException {
    endRun();
    counts.bytes = file == null ? 0 : file.getPos();
    close();
    return new StagedRows.Done(runs);
  }

  @Override
  public void close() throws IOException {
    FSDataOutputStream open = file;
    file = null;
    if (open != null) {
      open.close();
    }
  }
}
