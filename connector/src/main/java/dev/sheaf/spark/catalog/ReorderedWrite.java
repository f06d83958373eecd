package dev.sheaf.spark.catalog;

import java.io.IOException;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.connector.metric.CustomMetric;
import org.apache.spark.sql.connector.metric.CustomTaskMetric;
import org.apache.spark.sql.connector.write.BatchWrite;
import org.apache.spark.sql.connector.write.DataWriter;
import org.apache.spark.sql.connector.write.DataWriterFactory;
import org.apache.spark.sql.connector.write.PhysicalWriteInfo;
import org.apache.spark.sql.connector.write.Write;
import org.apache.spark.sql.connector.write.WriterCommitMessage;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Hands a write each row's values in another order. A negative source gives null. */
final class ReorderedWrite implements Write, BatchWrite {
  private final Write write;
  private final BatchWrite batch;
  private final StructType query;
  private final int[] sources;

  ReorderedWrite(Write write, StructType query, int[] sources) {
    this.write = write;
    this.query = query;
    this.sources = sources;
    batch = write.toBatch();
  }

  @Override
  public BatchWrite toBatch() {
    return this;
  }

  @Override
  public CustomMetric[] supportedCustomMetrics() {
    return write.supportedCustomMetrics();
  }

  @Override
  public DataWriterFactory createBatchWriterFactory(PhysicalWriteInfo info) {
    return factory(batch.createBatchWriterFactory(info), query, sources);
  }

  private static DataWriterFactory factory(
      DataWriterFactory inner, StructType query, int[] sources) {
    return (partition, taskId) ->
        new Reorderer(inner.createWriter(partition, taskId), query, sources);
  }

  @Override
  public void commit(WriterCommitMessage[] messages) {
    batch.commit(messages);
  }

  @Override
  public void abort(WriterCommitMessage[] messages) {
    batch.abort(messages);
  }

  @Override
  public String toString() {
    return write.toString();
  }

  private static final class Reorderer implements DataWriter<InternalRow> {
    private final DataWriter<InternalRow> writer;
    private final StructField[] fields;
    private final int[] sources;
    private final GenericInternalRow reordered;

    Reorderer(DataWriter<InternalRow> writer, StructType query, int[] sources) {
      this.writer = writer;
      this.sources = sources;
      fields = query.fields();
      reordered = new GenericInternalRow(sources.length);
    }

    @Override
    public void write(InternalRow row) throws IOException {
      for (int i = 0; i < sources.length; i++) {
        if (sources[i] < 0 || row.isNullAt(sources[i])) {
          reordered.setNullAt(i);
        } else {
          reordered.update(i, row.get(sources[i], fields[sources[i]].dataType()));
        }
      }
      writer.write(reordered);
    }

    @Override
    public WriterCommitMessage commit() throws IOException {
      return writer.commit();
    }

    @Override
    public void abort() throws IOException {
      writer.abort();
    }

    @Override
    public void close() throws IOException {
      writer.close();
    }

    @Override
    public CustomTaskMetric[] currentMetricsValues() {
      return writer.currentMetricsValues();
    }
  }
}
