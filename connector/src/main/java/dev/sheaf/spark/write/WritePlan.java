package dev.sheaf.spark.write;

import dev.sheaf.hadoop.Codecs;
import dev.sheaf.hadoop.Store;
import dev.sheaf.options.FileExtension;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.support.Storage;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.write.SheetPlan;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/**
 * All that the tasks of a write need to know, checked on the driver.
 *
 * @param path the file or folder, qualified
 * @param partitionOrdinals the columns of {@code partitionBy}
 * @param cellOrdinals the columns that become cells
 * @param encrypts false if the password only opens
 */
public record WritePlan(
    String path,
    boolean isSingleFile,
    FileExtension extension,
    StructType schema,
    List<Integer> partitionOrdinals,
    List<Integer> cellOrdinals,
    SheetPlan sheet,
    Options options,
    boolean encrypts,
    Storage storage)
    implements Serializable {

  /** Fails on anything that can be known to be wrong before a row is computed. */
  public static WritePlan of(
      SparkSession spark, String path, StructType schema, List<String> partitionBy, Options given) {
    return new WritePlanner(spark, schema, partitionBy, given).plan(path);
  }

  Path target() {
    return new Path(path);
  }

  Place place() {
    return Place.ofFile(path);
  }

  Optional<CompressionCodec> codec() {
    return Codecs.chosenBy(WriteOptions.COMPRESSION, options, storage.configuration());
  }

  Store store() throws IOException {
    return Store.of(target(), storage.configuration());
  }

  /** Whether the target holds anything, other than what an interrupted write left behind. */
  public boolean targetExists() throws IOException {
    Store store = store();
    Optional<FileStatus> status = store.status(target());
    List<Path> children =
        status.filter(FileStatus::isDirectory).isPresent() ? store.children(target()) : List.of();
    return status.isPresent()
        && (children.isEmpty() || !children.stream().allMatch(Staging::isStaging));
  }

  WritePlan withoutEncrypting() {
    return new WritePlan(
        path,
        isSingleFile,
        extension,
        schema,
        partitionOrdinals,
        cellOrdinals,
        sheet,
        options,
        false,
        storage);
  }
}
