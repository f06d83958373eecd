package dev.sheaf.spark.write;

import dev.sheaf.hadoop.Staging;
import dev.sheaf.hadoop.Store;
import dev.sheaf.spark.write.StagedRows.Run;
import dev.sheaf.workbook.write.RowValues;
import dev.sheaf.workbook.write.StoredRows;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FSDataInputStream;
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

  private final WorkbookSwap swap;
  private final Consumer<OutputWorkbook> start;

  private record Factory(WritePlan plan, Staging staging) implements DataWriterFactory {
    @Override
    public DataWriter<InternalRow> createWriter(int partition, long taskId) {
      return new StagingWriter(plan, staging, partition, taskId);
    }
  }

  /** {@code start} readies the workbook for rows that belong to no partition. */
  SingleFileWrite(WritePlan plan, WorkbookSwap swap, Consumer<OutputWorkbook> start) {
    super(plan, swap.staging());
    this.swap = swap;
    this.start = start;
  }

  @Override
  public DataWriterFactory createBatchWriterFactory(PhysicalWriteInfo info) {
    plan.file().storage().share();
    return new Factory(plan, staging);
  }

  @Override
  void publish(Store store, List<WriterCommitMessage> messages) throws IOException {
    Map<PartitionKey, List<Run>> sheets =
        messages.stream()
            .flatMap(message -> ((StagedRows) message).runs().stream())
            .collect(Collectors.groupingBy(Run::key, TreeMap::new, Collectors.toList()));
    swap.run(store, (draft, base) -> assemble(store, sheets, draft, base), warnings);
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
          book.startPartition(sheet.getKey());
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
}
