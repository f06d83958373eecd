package dev.sheaf.hadoop;

import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.JobContext;
import org.apache.hadoop.mapreduce.lib.input.FileInputFormat;

/**
 * One split per workbook, and none for Excel's lock files.
 *
 * @param <V> the class of the rows
 */
public abstract class WorkbookInputFormat<V extends TextArrayWritable>
    extends FileInputFormat<NullWritable, V> {
  protected WorkbookInputFormat() {}

  @Override
  protected final boolean isSplitable(JobContext context, Path file) {
    return false;
  }

  @Override
  protected List<FileStatus> listStatus(JobContext job) throws IOException {
    return super.listStatus(job).stream()
        .filter(file -> !file.getPath().getName().startsWith("~$"))
        .toList();
  }
}
