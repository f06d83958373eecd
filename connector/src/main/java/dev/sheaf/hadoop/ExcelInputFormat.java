package dev.sheaf.hadoop;

import dev.sheaf.api.Supported;
import java.util.Map;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.RecordReader;
import org.apache.hadoop.mapreduce.TaskAttemptContext;

/**
 * Workbooks for MapReduce and {@code newAPIHadoopFile}: a record per row, with empty cells kept in
 * place. A read option is set in the configuration as {@code sheaf.<option>}.
 */
@Supported
public class ExcelInputFormat extends WorkbookInputFormat<TextArrayWritable> {
  public ExcelInputFormat() {}

  @Override
  public RecordReader<NullWritable, TextArrayWritable> createRecordReader(
      InputSplit split, TaskAttemptContext context) {
    return new RowRecordReader<>(TextArrayWritable::new, Map.of());
  }
}
