package dev.sheaf.spark.bridge;

import dev.sheaf.options.Options;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.datasources.FileFormat;
import org.apache.spark.sql.types.StructType;

/** The members of Spark's V1 file format that every one of ours needs, in Java's types. */
abstract class FormatBase implements FileFormat {

  protected abstract StructType inferSchema(
      SparkSession spark, Options options, List<ListedFile> files);

  @Override
  public final scala.Option<StructType> inferSchema(
      SparkSession spark,
      scala.collection.immutable.Map<String, String> options,
      scala.collection.Seq<FileStatus> files) {
    List<ListedFile> listed =
        Scala.list(files, FileStatus.class).stream()
            .map(file -> ListedFile.of(file, InternalRow.empty()))
            .filter(file -> !file.isLockFile())
            .sorted(Comparator.comparing(ListedFile::uri))
            .toList();
    return scala.Option.apply(inferSchema(spark, new Options(Scala.options(options)), listed));
  }

  /** The same method as Scala 2.13 declares it. */
  public final scala.Option<StructType> inferSchema(
      SparkSession spark,
      scala.collection.immutable.Map<String, String> options,
      scala.collection.immutable.Seq<FileStatus> files) {
    return inferSchema(spark, options, (scala.collection.Seq<FileStatus>) files);
  }
}
