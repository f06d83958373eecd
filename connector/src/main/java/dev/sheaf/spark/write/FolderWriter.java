package dev.sheaf.spark.write;

import dev.sheaf.hadoop.Staging;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.write.RowValues;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.connector.write.WriterCommitMessage;
import org.jspecify.annotations.Nullable;

/** Writes a task's rows as finished workbooks, for the commit to move into the folder. */
final class FolderWriter extends TaskWriter {
  private final int partition;
  private final String suffix;
  private final long mostRows;
  private final List<StagedFile> files = new ArrayList<>();
  private String folder = "";
  private @Nullable OutputWorkbook book;
  private long rows;

  /**
   * @param staged the file's name in the staging folder
   * @param folder its partition folders, each with a slash after it
   */
  record StagedFile(String staged, String folder, String name) implements Serializable {}

  record Done(List<StagedFile> files) implements WriterCommitMessage {}

  FolderWriter(WritePlan plan, Staging staging, int partition, long taskId) {
    super(plan, staging, taskId);
    this.partition = partition;
    suffix = plan.file().suffix();
    long most = plan.options().get(WriteOptions.MAX_RECORDS_PER_FILE);
    mostRows = most > 0 ? most : Long.MAX_VALUE;
  }

  @Override
  void startPartition(PartitionKey key) throws IOException {
    finishFile();
    folder = key.folder(plan);
  }

  @Override
  void writeValues(RowValues values) throws IOException {
    if (book == null || rows == mostRows || !book.offer(values)) {
      OutputWorkbook fresh = startFile();
      if (!fresh.offer(values)) {
        throw fresh.full();
      }
    }
    rows++;
  }

  private OutputWorkbook startFile() throws IOException {
    finishFile();
    // Reads take files in the order of their names, so the numbers are padded.
    String name =
        String.format(
            Locale.ROOT, "part-%05d-%s-c%05d%s", partition, staging.id(), files.size(), suffix);
    StagedFile file = new StagedFile(attempt + "/" + name, folder, name);
    files.add(file);
    book = OutputWorkbook.withPlannedSheet(plan, staging.file(file.staged()), warnings);
    counts.files++;
    rows = 0;
    return book;
  }

  private void finishFile() throws IOException {
    if (book != null) {
      counts.bytes += book.finish();
      book = null;
    }
  }

  /** Writes a workbook that has the header and no rows. */
  Done writeHeaderOnly() throws IOException {
    var unused = startFile();
    return finish();
  }

  @Override
  Done finish() throws IOException {
    finishFile();
    return new Done(files);
  }

  @Override
  public void close() throws IOException {
    if (book != null) {
      book.close();
      book = null;
    }
  }
}
