package dev.sheaf.spark.read;

import dev.sheaf.hadoop.OpenFile;
import dev.sheaf.options.Operation;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.spark.bridge.ListedFile;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.table.address.TableAddress;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.Warnings;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;

/** Spreads files over tasks in path order: a task per sheet, and small files packed together. */
final class Partitioner {
  /** Up to this many files, the driver looks into each to count its sheets. */
  private static final int FEW_FILES = 32;

  /** Each task opens the workbook anew, so more tasks than this gain nothing. */
  private static final int MOST_TASKS_PER_FILE = 64;

  /** Loading fewer bytes of shared strings than this costs about as much as starting a task. */
  private static final long FEW_SHARED_BYTES = 1 << 16;

  /** A task's sheets are to be at least this many times the size of the shared strings. */
  private static final int SHEETS_TO_SHARED = 4;

  private final SparkSession spark;
  private final FileAccess access;
  private final TableAddress address;

  Partitioner(SparkSession spark, FileAccess access) {
    this.spark = spark;
    this.access = access;
    address = new TableAddress(access.options());
  }

  List<FilesPartition> split(List<ListedFile> files) {
    long openCost = Sessions.openCostInBytes(spark);
    long total = files.stream().mapToLong(file -> file.length() + openCost).sum();
    long perTask =
        Math.min(
            Sessions.maxPartitionBytes(spark),
            Math.max(openCost, total / Sessions.minPartitions(spark)));
    List<FilesPartition> partitions = pack(files, perTask, openCost);
    int most = Sessions.maxPartitions(spark);
    return partitions.size() <= most ? partitions : joined(partitions, most);
  }

  /** Neighbours are joined, so that the rows stay in order. */
  private static List<FilesPartition> joined(List<FilesPartition> partitions, int count) {
    long all = partitions.size();
    return IntStream.range(0, count)
        .mapToObj(i -> partitions.subList((int) (all * i / count), (int) (all * (i + 1) / count)))
        .map(
            group ->
                new FilesPartition(group.stream().flatMap(one -> one.parts().stream()).toList()))
        .toList();
  }

  private List<FilesPartition> pack(List<ListedFile> files, long perTask, long openCost) {
    List<FilesPartition> partitions = new ArrayList<>();
    List<ListedFile> packed = new ArrayList<>();
    long packedBytes = 0;
    for (ListedFile file : files) {
      int shares = files.size() <= FEW_FILES || file.length() > openCost ? sharesOf(file) : 1;
      if (!packed.isEmpty() && (shares > 1 || packedBytes + file.length() > perTask)) {
        partitions.add(FilesPartition.of(packed));
        packed.clear();
        packedBytes = 0;
      }
      if (shares > 1) {
        IntStream.range(0, shares)
            .forEach(
                index ->
                    partitions.add(new FilesPartition(List.of(new FilePart(file, index, shares)))));
      } else {
        packed.add(file);
        packedBytes += file.length() + openCost;
      }
    }
    if (!packed.isEmpty()) {
      partitions.add(FilesPartition.of(packed));
    }
    return partitions;
  }

  private int sharesOf(ListedFile file) {
    Options options = access.options();
    // A damaged file is skipped whole, which only a task that has all its sheets can do.
    if (!address.mayChooseSeveral()
        || options.get(ReadOptions.IGNORE_CORRUPT_FILES)
        || options.get(ReadOptions.OPERATION) == Operation.LIST_SHEETS) {
      return 1;
    }
    try (OpenFile open = access.open(file, new Warnings(), bytes -> {})) {
      return Math.min(mostTasks(file, open), access.areasIn(open).size());
    } catch (SheafException | UncheckedIOException e) {
      // The task meets the same fault, and fails or skips as the options say.
      return 1;
    }
  }

  /**
   * Each task loads the shared strings for itself, and unpacks all of a file that is packed. That
   * pays only where it fills an idle core.
   */
  private int mostTasks(ListedFile file, OpenFile open) {
    long length = open.bytes().length();
    long shared = length == file.length() ? open.book().sharedBytes() : length;
    if (shared < FEW_SHARED_BYTES) {
      return MOST_TASKS_PER_FILE;
    }
    long worthwhile = (length - shared) / shared / SHEETS_TO_SHARED;
    return (int) Math.min(MOST_TASKS_PER_FILE, Math.max(Sessions.minPartitions(spark), worthwhile));
  }
}
