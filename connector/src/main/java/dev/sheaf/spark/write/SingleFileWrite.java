package dev.sheaf.spark.write;

import dev.sheaf.hadoop.CommitLock;
import dev.sheaf.hadoop.Store;
import dev.sheaf.hadoop.Swap;
import dev.sheaf.spark.write.StagedRows.Run;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.write.RowValues;
import dev.sheaf.workbook.write.StoredRows;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.write.DataWriter;
import org.apache.spark.sql.connector.write.DataWriterFactory;
import org.apache.spark.sql.connector.write.PhysicalWriteInfo;
import org.apache.spark.sql.connector.write.WriterCommitMessage;
import org.jspecify.annotations.Nullable;

/**
 * Writes one workbook. Tasks stage their rows in parallel, and the driver streams them into it in
 * order.
 */
final class SingleFileWrite extends StagedWrite {
  /** How often an append starts again because another has landed first. */
  private static final int ATTEMPTS = 5;

  private final Consumer<OutputWorkbook> start;

  private record Factory(WritePlan plan, Staging staging) implements DataWriterFactory {
    @Override
    public DataWriter<InternalRow> createWriter(int partition, long taskId) {
      return new StagingWriter(plan, staging, partition, taskId);
    }
  }

  /** {@code start} readies the workbook for rows that belong to no partition. */
  SingleFileWrite(WritePlan plan, Existing existing, Consumer<OutputWorkbook> start) {
    super(plan, existing, Staging.in(plan.target().getParent()));
    this.start = start;
  }

  @Override
  public DataWriterFactory createBatchWriterFactory(PhysicalWriteInfo info) {
    plan.storage().share();
    return new Factory(plan, staging);
  }

  static SheafException noWorkbook(WritePlan plan) {
    return plan.place()
        .failure(
            "this is a folder, so there is no workbook to append to. To add files to it, set"
                + " singleFile=false.");
  }

  private @Nullable Path base(Optional<FileStatus> target) {
    if (existing != Existing.KEEP || target.isEmpty()) {
      return null;
    }
    if (target.get().isDirectory()) {
      throw noWorkbook(plan);
    }
    return plan.target();
  }

  @Override
  void publish(Store store, List<WriterCommitMessage> messages) throws IOException {
    Map<PartitionKey, List<Run>> sheets =
        messages.stream()
            .flatMap(message -> ((StagedRows) message).runs().stream())
            .collect(Collectors.groupingBy(Run::key, TreeMap::new, Collectors.toList()));
    Path draft = staging.file("workbook");
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Optional<FileStatus> before = store.status(plan.target());
      try {
        assemble(store, sheets, draft, base(before));
      } catch (IOException | RuntimeException e) {
        if (isStale(before, store.status(plan.target()))) {
          continue;
        }
        throw e;
      }
      if (replace(store, draft, before)) {
        return;
      }
    }
    throw plan.place()
        .failure(
            "other writes kept changing the workbook, so nothing was added. Run the appends one"
                + " after another.");
  }

  private boolean isStale(Optional<FileStatus> before, Optional<FileStatus> now) {

    return existing == Existing.KEEP && !before.map(Store::version).equals(now.map(Store::version));
  }

  private void assemble(
      Store store, Map<PartitionKey, List<Run>> sheets, Path draft, @Nullable Path base)
      throws IOException {
    try (OutputWorkbook book = new OutputWorkbook(plan, draft, base, warnings)) {
      if (plan.partitions().isEmpty() || (sheets.isEmpty() && base == null)) {
        start.accept(book);
      }
      for (Map.Entry<PartitionKey, List<Run>> sheet : sheets.entrySet()) {
        if (!plan.partitions().isEmpty()) {
          book.startSheet(sheet.getKey().sheetName());
        }
        for (Run run : sheet.getValue()) {
          copy(store, run, book);
        }
      }
      var unused = book.finish();
    }
  }

  private void copy(Store store, Run run, OutputWorkbook book) throws IOException {
    RowValues row = new RowValues(plan.cells().size());
    try (FSDataInputStream file = store.open(staging.file(run.file()))) {
      file.seek(run.start());
      StoredRows.Reader rows = new StoredRows.Reader(file, run.secret(), run.start(), run.end());
      while (rows.next(row)) {
        if (!book.offer(row)) {
          throw book.full();
        }
      }
    }
  }

  /** False if the workbook that the draft builds on has changed. */
  @SuppressWarnings("try") // The lock is only held.
  private boolean replace(Store store, Path draft, Optional<FileStatus> before) throws IOException {
    try (CommitLock lock = CommitLock.onWorkbook(store, plan.target(), warnings)) {
      Optional<FileStatus> now = store.status(plan.target());
      if (isStale(before, now)) {
        return false;
      }
      Swap swap = new Swap(store, staging.backup(), warnings);
      if (now.isPresent()) {
        if (existing == Existing.REFUSE) {
          throw appeared();
        }
        store.copyPermissions(now.get(), draft);
        swap.remove(plan.target(), plan.target().getParent());
      }
      swap.add(draft, plan.target());
      swap.run();
      return true;
    }
  }
}
