package dev.sheaf.spark.bridge;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.datasources.OutputWriter;
import org.apache.spark.sql.execution.datasources.OutputWriterFactory;
import org.apache.spark.sql.types.StructType;

/** {@link RowFiles} as Spark's V1 write wants them. */
final class RowFilesFactory extends OutputWriterFactory {
  private static final long serialVersionUID = 1L;

  private final RowFiles files;

  RowFilesFactory(RowFiles files) {
    this.files = files;
  }

  @Override
  public String getFileExtension(TaskAttemptContext context) {
    return files.suffix();
  }

  @Override
  public OutputWriter newInstance(String path, StructType schema, TaskAttemptContext context) {
    try {
      return new Output(path, files.open(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Output extends OutputWriter {
    private final String path;
    private final RowFiles.Writer writer;

    Output(String path, RowFiles.Writer writer) {
      this.path = path;
      this.writer = writer;
    }

    @Override
    public void write(InternalRow row) {
      try {
        writer.write(row);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void close() {
      try {
        writer.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public String path() {
      return path;
    }
  }
}
