package dev.sheaf.spark.write;

import static dev.sheaf.hadoop.Staging.SUCCESS;

import dev.sheaf.hadoop.CommitLock;
import dev.sheaf.hadoop.Staging;
import dev.sheaf.hadoop.Store;
import dev.sheaf.hadoop.Swap;
import dev.sheaf.spark.support.Log;
import dev.sheaf.spark.write.FolderWriter.StagedFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.write.DataWriter;
import org.apache.spark.sql.connector.write.DataWriterFactory;
import org.apache.spark.sql.connector.write.PhysicalWriteInfo;
import org.apache.spark.sql.connector.write.WriterCommitMessage;

/** Writes a folder of workbooks. */
final class FolderWrite extends StagedWrite {
  private static final String MARKS_SUCCESS = "mapreduce.fileoutputcommitter.marksuccessfuljobs";

  private final Existing existing;

  /** Folders that this write has made, deepest first, and which a failure takes back. */
  private final Set<Path> madeFolders =
      new TreeSet<>(Comparator.comparingInt(Path::depth).reversed().thenComparing(Path::toString));

  private record Factory(WritePlan plan, Staging staging) implements DataWriterFactory {
    @Override
    public DataWriter<InternalRow> createWriter(int partition, long taskId) {
      return new FolderWriter(plan, staging, partition, taskId);
    }
  }

  FolderWrite(WritePlan plan, Existing existing) {
    super(plan, Staging.in(plan.file().target()));
    this.existing = existing;
  }

  @Override
  public DataWriterFactory createBatchWriterFactory(PhysicalWriteInfo info) {
    try {
      noteIfAbsent(plan.file().store(), plan.file().target());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    plan.file().storage().share();
    return new Factory(plan, staging);
  }

  private void noteIfAbsent(Store store, Path folder) throws IOException {
    if (!madeFolders.contains(folder) && !store.exists(folder)) {
      madeFolders.add(folder);
      if (folder.depth() > plan.file().target().depth()) {
        noteIfAbsent(store, folder.getParent());
      }
    }
  }

  /** Appends only add files of their own, so any number may commit at once. */
  @Override
  @SuppressWarnings("try") // The lock is only held.
  void publish(Store store, List<WriterCommitMessage> messages) throws IOException {
    try (CommitLock lock =
        existing == Existing.KEEP
            ? null
            : CommitLock.onFolder(store, plan.file().target(), warnings)) {
      moveIn(store, messages);
    }
  }

  private void moveIn(Store store, List<WriterCommitMessage> messages) throws IOException {
    List<StagedFile> files =
        messages.stream()
            .flatMap(message -> ((FolderWriter.Done) message).files().stream())
            .toList();
    boolean replacesAll =
        existing == Existing.REPLACE
            || (existing == Existing.REPLACE_PARTITIONS && plan.partitions().isEmpty());
    List<Path> present =
        Staging.dataIn(
            store, plan.file().target(), replacesAll || existing == Existing.REFUSE, warnings);
    if (existing == Existing.REFUSE && !present.isEmpty()) {
      throw plan.file().appeared();
    }
    if (files.isEmpty() && (replacesAll || present.isEmpty())) {
      try (FolderWriter writer = new FolderWriter(plan, staging, 0, -1)) {
        files = writer.writeHeaderOnly().files();
      }
    }
    Swap swap = new Swap(store, staging.backup(), warnings);
    if (replacesAll) {
      present.forEach(old -> swap.remove(old, plan.file().target()));
    }
    for (String name :
        files.stream()
            .map(StagedFile::folder)
            .filter(folder -> !folder.isEmpty())
            .distinct()
            .toList()) {
      Path folder = inTarget(name);
      noteIfAbsent(store, folder);
      if (existing == Existing.REPLACE_PARTITIONS && !madeFolders.contains(folder)) {
        swap.remove(folder, plan.file().target());
      }
    }
    files.forEach(
        file -> swap.add(staging.file(file.staged()), inTarget(file.folder() + file.name())));
    if (plan.file().storage().configuration().getBoolean(MARKS_SUCCESS, true)
        && (replacesAll || present.stream().noneMatch(child -> child.getName().equals(SUCCESS)))) {
      markSuccess(store, swap, replacesAll || existing == Existing.REFUSE);
    } else {
      swap.run();
    }
  }

  private void markSuccess(Store store, Swap swap, boolean isAlone) throws IOException {
    if (isAlone) {
      store.create(staging.file(SUCCESS)).close();
      swap.add(staging.file(SUCCESS), inTarget(SUCCESS));
    }
    swap.run();
    if (!isAlone) {
      // Another append may make the marker at the same moment, which is no reason to undo this one.
      try {
        store.create(inTarget(SUCCESS)).close();
      } catch (IOException | RuntimeException e) {
        warnings.add(
            "missing markers",
            () ->
                plan.file().path()
                    + ": the rows are written, but "
                    + SUCCESS
                    + " could not be ("
                    + e
                    + ").");
      }
    }
  }

  private Path inTarget(String relative) {
    return new Path(plan.file().path() + "/" + relative);
  }

  @Override
  public void abort(WriterCommitMessage[] messages) {
    super.abort(messages);
    try {
      Store store = plan.file().store();
      for (Path folder : madeFolders) {
        store.deleteIfEmpty(folder);
      }
    } catch (IOException e) {
      Log.warn(
          List.of(
              plan.file().path()
                  + ": empty folders of the failed write could not be removed ("
                  + e
                  + ")."));
    }
  }
}
