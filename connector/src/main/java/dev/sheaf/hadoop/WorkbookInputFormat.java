package dev.sheaf.hadoop;

import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.*;
import org.apache.hadoop.mapreduce.lib.input.FileInputFormat;
/**
 * One split per workbook, and none for Excel's lock files.
 *
 * @param <V> the class of the rows
 */
public abstract class WorkbookInputFormat<V extends TextArrayWritable> extends FileInputFormat<NullWritable, V> {
  protected WorkbookInputFormat() {}

  @Override
  protected final boolean isSplitable(JobContext context, Path file) {
    return false;
  }

  @Override
  protected List<FileStatus> listStatus(JobContext job) throws IOException {
    return super.listStatus(job).stream().filter(file -> !file.getPath().getName().startsWith("~$")).toList();
  }
}
