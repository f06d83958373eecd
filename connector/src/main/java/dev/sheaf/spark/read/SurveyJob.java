package dev.sheaf.spark.read;

import dev.sheaf.hadoop.OpenFile;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.spark.bridge.ListedFile;
import dev.sheaf.spark.support.Log;
import dev.sheaf.spark.support.Parcel;
import dev.sheaf.table.Survey;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.Warnings;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/** Looks through a read's files for their columns, on the driver or in tasks. */
final class SurveyJob {
  /** Up to these, reading the files on the driver is quicker than starting a job. */
  private static final int FEW_FILES = 8;

  private static final long FEW_BYTES = 2 << 20;

  private SurveyJob() {}

  static Survey run(SparkSession spark, FileAccess access, List<ListedFile> listed) {
    List<ListedFile> files = sample(listed, access.options().get(ReadOptions.SAMPLING_RATIO));
    boolean isSmall =
        files.size() <= FEW_FILES
            && (!access.options().get(ReadOptions.INFER_SCHEMA)
                || files.stream().mapToLong(ListedFile::length).sum() <= FEW_BYTES);
    List<FilesPartition> partitions =
        isSmall ? List.of(FilesPartition.of(files)) : new Partitioner(spark, access).split(files);
    if (partitions.size() == 1) {
      return survey(access, partitions.get(0));
    }
    Survey all = new Survey();
    access.share();
    JavaSparkContext.fromSparkContext(spark.sparkContext())
        .parallelize(partitions.stream().map(Parcel::new).toList(), partitions.size())
        .map(parcel -> new Parcel(survey(access, parcel.open(FilesPartition.class))))
        .collect()
        .forEach(parcel -> all.addAll(parcel.open(Survey.class)));
    return all;
  }

  /** Evenly spread from the first file on, so that the same files always give the same schema. */
  private static List<ListedFile> sample(List<ListedFile> files, double ratio) {
    int count = (int) Math.ceil(files.size() * ratio);
    return IntStream.range(0, count)
        .mapToObj(i -> files.get((int) ((long) i * files.size() / count)))
        .toList();
  }

  private static Survey survey(FileAccess access, FilesPartition partition) {

    Survey all = new Survey();
    Warnings skipped = new Warnings();
    for (FilePart part : partition.parts()) {
      Survey one = new Survey();
      // What the sheets have to warn of, the scan will meet again.
      try (OpenFile file = access.open(part.file(), new Warnings(), bytes -> {})) {
        for (Area area : part.share(access.areasIn(file))) {
          one.add(file.book(), area, file.context());
        }
        all.addAll(one);
      } catch (DamagedFileException | UncheckedIOException e) {
        access.skipOrThrow(part.file(), e, skipped);
      }
    }
    Log.warn(skipped.drain());
    return all;
  }
}
