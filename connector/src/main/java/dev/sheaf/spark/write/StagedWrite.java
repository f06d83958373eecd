package dev.sheaf.spark.write;

import dev.sheaf.hadoop.Staging;
import dev.sheaf.hadoop.Store;
import dev.sheaf.spark.support.Log;
import dev.sheaf.spark.support.Parcel;
import dev.sheaf.workbook.Warnings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.connector.write.BatchWrite;
import org.apache.spark.sql.connector.write.WriterCommitMessage;

/** A write that touches nothing visible until the driver commits. */
abstract class StagedWrite implements BatchWrite {
  final WritePlan plan;

  final Staging staging;
  final Warnings warnings = new Warnings();

  StagedWrite(WritePlan plan, Staging staging) {
    this.plan = plan;

    this.staging = staging;
  }

  abstract void publish(Store store, List<WriterCommitMessage> messages) throws IOException;

  /**
   * Attempts share no file, so any number may finish. Under a coordinator, one that failed while
   * closing its file could fail the job with no retry.
   */
  @Override
  public final boolean useCommitCoordinator() {
    return false;
  }

  @Override
  public final void commit(WriterCommitMessage[] messages) {
    try {
      Store store = plan.file().store();
      publish(
          store,
          Stream.of(messages)
              .map(message -> ((Parcel) message).open(WriterCommitMessage.class))
              .toList());
      store.discard(staging.folder(), warnings);
      plan.file().storage().refreshCaches(plan.file().target());
    } catch (IOException e) {
      throw new UncheckedIOException(
          plan.file().path() + ": the write could not be committed: " + e.getMessage(), e);
    } finally {
      Log.warn(warnings.drain());
    }
  }

  /** Spark calls this after a failed commit too. */
  @Override
  public void abort(WriterCommitMessage[] messages) {
    try {
      plan.file().store().discard(staging.folder(), warnings);
    } catch (IOException e) {
      warnings.add(
          "leftovers", () -> staging.folder() + " could not be removed (" + e + "). Delete it.");
    }
    Log.warn(warnings.drain());
  }
}
