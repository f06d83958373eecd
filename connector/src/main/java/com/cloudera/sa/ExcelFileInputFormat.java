package com.cloudera.sa;

import dev.sheaf.api.Supported;
import dev.sheaf.hadoop.WorkbookInputFormat;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.RecordReader;
import org.apache.hadoop.mapreduce.TaskAttemptContext;

/**
 * Sheaf's input format under its old name, with the old text of numbers, such as {@code 1001.0}.
 */
@Supported
public class ExcelFileInputFormat extends WorkbookInputFormat<TextArrayWritable> {
  public ExcelFileInputFormat() {}

  @Override
  public RecordReader<NullWritable, TextArrayWritable> createRecordReader(
      InputSplit split, TaskAttemptContext context) {
    return new ExcelRecordReader();
  }
}
