package dev.sheaf.hadoop;

import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.lib.input.FileInputFormat;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;

/**
 * Passes the rows of a folder's workbooks through a shuffle into a text file, on the local runner.
 */
public final class RowsJob {
  private RowsJob() {}

  public static void main(String[] arguments) throws Exception {
    Configuration configuration = new Configuration();
    configuration.set("hadoop.tmp.dir", arguments[0] + "/tmp");
    configuration.set("mapreduce.jobtracker.staging.root.dir", arguments[0] + "/staging");
    configuration.set("mapreduce.client.completion.pollinterval", "100");
    Job job = Job.getInstance(configuration);
    job.setInputFormatClass(com.cloudera.sa.ExcelFileInputFormat.class);
    job.setOutputKeyClass(NullWritable.class);
    job.setOutputValueClass(com.cloudera.sa.TextArrayWritable.class);
    FileInputFormat.addInputPath(job, new Path(arguments[0], "in"));
    FileOutputFormat.setOutputPath(job, new Path(arguments[0], "out"));
    System.exit(job.waitForCompletion(false) ? 0 : 1);
  }
}
