package dev.sheaf.spark.read;

import dev.sheaf.spark.bridge.ListedFile;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.vectorized.ColumnarBatch;

/** Travels to the executors and makes a reader for each task. */
public final class ReaderFactory implements PartitionReaderFactory {
  private static final long serialVersionUID = 1L;

  private final FileAccess access;
  private final ScanColumns columns;
  private final long limit;

  public ReaderFactory(FileAccess access, ScanColumns columns, long limit) {
    this.access = access.share();
    this.columns = columns;
    this.limit = limit;
  }

  public PartitionReader<ColumnarBatch> open(ListedFile file) {
    return createColumnarReader(FilesPartition.of(List.of(file)));
  }

  @Override
  public boolean supportColumnarReads(InputPartition partition) {
    return true;
  }

  @Override
  public PartitionReader<ColumnarBatch> createColumnarReader(InputPartition partition) {
    return new BatchReader(access, columns, ((FilesPartition) partition).parts(), limit);
  }

  @Override
  public PartitionReader<InternalRow> createReader(InputPartition partition) {
    throw new UnsupportedOperationException("Workbooks are read in columnar batches.");
  }
}
