package dev.sheaf.spark.read;

import dev.sheaf.hadoop.OpenFile;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.spark.bridge.ListedFile;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.support.Log;
import dev.sheaf.spark.support.Parcel;
import dev.sheaf.table.Survey;
import dev.sheaf.table.TableSchema;
import dev.sheaf.table.address.TableAddress;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.Warnings;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Settles a table's schema before any row is read. */
public final class Schemas {
  /** Up to these, reading the files on the driver is quicker than starting a job. */
  private static final int FEW_FILES = 8;

  private static final long FEW_BYTES = 2 << 20;

  private Schemas() {}

  /** Fails on a bad value, and warns of names that look misspelt. */
  public static void checkOptions(Options options) {
    Log.warn(ReadOptions.check(options));
    var unused = new TableAddress(options);
  }

  /** The data columns under a schema that the user gave. */
  static StructType complete(SparkSession spark, Options options, StructType given) {
    Optional<StructType> fixed = SheetReaders.fixedSchema(options);
    if (fixed.isPresent() && !fixed.get().catalogString().equalsIgnoreCase(given.catalogString())) {
      throw new IllegalArgumentException(
          "operation="
              + options.get(ReadOptions.OPERATION)
              + " has a schema of its own, "
              + fixed.get().catalogString()
              + ". Give none, or set operation=readSheet (read.spark.simpleMode=true for"
              + " HadoopOffice).");
    }
    return fixed.orElseGet(
        () -> new TableSchema(Sessions.withDefaults(spark, options)).ofGiven(given));
  }

  /** The data columns that the files have. */
  public static StructType infer(
      SparkSession spark, Options options, List<ListedFile> files, String location) {
    return infer(spark, options, BookOpener.WORKBOOKS, files, location);
  }

  /** The same for files of another kind. */
  public static StructType infer(
      SparkSession spark,
      Options options,
      BookOpener opener,
      List<ListedFile> files,
      String location) {

    if (files.isEmpty()) {
      throw new SheafException(
          "No workbook was found in "
              + location
              + ". Names that start with _, . or ~$ are passed over, and subfolders need"
              + " recursiveFileLookup=true. Check the path, pathGlobFilter, modifiedAfter and"
              + " modifiedBefore, or give a schema.");
    }
    Optional<StructType> fixed = SheetReaders.fixedSchema(options);
    if (fixed.isPresent()) {
      return fixed.get();
    }
    FileAccess access = FileAccess.of(spark, options, opener);
    Survey survey = survey(spark, access, sample(files, options.get(ReadOptions.SAMPLING_RATIO)));
    Log.warn(survey.typeWarnings());
    StructType columns = survey.schema(options, Sessions.timestampType(spark));
    if (columns.fields().length == 0 && options.has(ReadOptions.DATA_ADDRESS)) {
      Log.warn(
          List.of(
              location
                  + ": no value was found at "
                  + options.get(ReadOptions.DATA_ADDRESS)
                  + ", so the table has no columns. Check the options dataAddress and sheet."));
    }
    return new TableSchema(options).ofInferred(columns);
  }

  /** Evenly spread from the first file on, so that the same files always give the same schema. */
  private static List<ListedFile> sample(List<ListedFile> files, double ratio) {
    int count = (int) Math.ceil(files.size() * ratio);
    return IntStream.range(0, count)
        .mapToObj(i -> files.get((int) ((long) i * files.size() / count)))
        .toList();
  }

  private static Survey survey(SparkSession spark, FileAccess access, List<ListedFile> files) {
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
