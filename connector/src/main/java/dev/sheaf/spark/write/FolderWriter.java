package dev.sheaf.spark.write;

import dev.sheaf.workbook.write.RowValues;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.spark.sql.connector.write.WriterCommitMessage;

/** Writes a task's rows as finished workbooks, for the commit to move into the folder. */
final class FolderWriter extends TaskWriter {
  private final int partition;
  private final WorkbookSeries series;
  private final List<StagedFile> files = new ArrayList<>();
  private String folder = "";

  /**
   * @param staged the file's name in the staging folder
   * @param folder its partition folders, each with a slash after it
   */
  record StagedFile(String staged, String folder, String name) implements Serializable {}

  record Done(List<StagedFile> files) implements WriterCommitMessage {}

  FolderWriter(WritePlan plan, Staging staging, int partition, long taskId) {
    super(plan, staging, taskId);
    this.partition = partition;
    series = new WorkbookSeries(plan, this::nextFile, counts, warnings);
  }

  private Path nextFile() {
    // Reads take files in the order of their names, so the numbers are padded.
    String name =
        String.format(
            Locale.ROOT,
            "part-%05d-%s-c%05d.%s%s",
            partition,
            staging.id(),
            files.size(),
            plan.extension(),
            plan.codec().map(CompressionCodec::getDefaultExtension).orElse(""));
    files.add(new StagedFile(attempt + "/" + name, folder, name));
    return staging.file(attempt + "/" + name);
  }

  @Override
  void startPartition(PartitionKey key) throws IOException {
    series.finishFile();
    folder = key.folder(plan);
  }

  @Override
  void writeValues(RowValues values) throws IOException {
    series.write(values);
  }

  /** Writes a workbook that has the header and no rows. */
  Done writeHeaderOnly() throws IOException {
    var unused = series.startFile();
    return finish();
  }

  @Override
  Done finish() throws IOException {
    series.finishFile();
    return new Done(files);
  }

  @Override
  public void close() throws IOException {
    series.close();
  }
}
