package dev.sheaf.spark.bridge;

import dev.sheaf.options.Options;
import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.FileSourceGeneratedMetadataStructField;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.execution.datasources.FileFormat;
import org.apache.spark.sql.execution.datasources.FileFormat$;
import org.apache.spark.sql.execution.datasources.OutputWriterFactory;
import org.apache.spark.sql.execution.datasources.PartitionedFile;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import scala.Function1;
import scala.runtime.AbstractFunction1;

/** A V1 file format over a columnar reader, for the routes on which Spark does not use V2. */
public abstract class BatchFormat extends FormatBase {
  public static final String METADATA_PREFIX = "_tmp_metadata_";

  /**
   * Spark makes a format when it resolves a table, which is before any insert into it is optimized.
   */
  protected BatchFormat() {
    if (!(this instanceof Saving)) {
      LateRules.standInForExtensions(SparkSession.active());
    }
  }

  /** Opens files on the executors. */
  public interface Opener extends Serializable {
    PartitionReader<ColumnarBatch> open(ListedFile file);
  }

  /** The output is some of the data columns, then all partition columns. */
  protected abstract Opener opener(
      SparkSession spark,
      Options options,
      StructType data,
      StructType partitions,
      StructType output);

  /**
   * Asked before an insert deletes anything. Fails if no rows of these columns, which are without
   * the partition columns, could be written.
   */
  protected abstract InsertRoute route(
      SparkSession spark, String path, StructType schema, Options options);

  protected abstract RowFiles rowFiles(
      SparkSession spark, String folder, StructType schema, Options options);

  /**
   * Fields to add to {@code _metadata}. The reader is asked for each under {@link #METADATA_PREFIX}
   * and its name.
   */
  protected abstract List<StructField> ownMetadata();

  @Override
  public final scala.collection.immutable.Seq<StructField> metadataSchemaFields() {
    List<StructField> fields =
        Scala.list(Scala.call(FileFormat$.MODULE$, "BASE_METADATA_FIELDS"), StructField.class);
    ownMetadata()
        .forEach(
            field ->
                fields.add(
                    FileSourceGeneratedMetadataStructField.apply(
                        field.name(),
                        METADATA_PREFIX + field.name(),
                        field.dataType(),
                        field.nullable())));
    return Scala.seq(fields);
  }

  @Override
  public final OutputWriterFactory prepareWrite(
      SparkSession spark,
      Job job,
      scala.collection.immutable.Map<String, String> options,
      StructType schema) {
    return new RowFilesFactory(
        rowFiles(
            spark,
            FileOutputFormat.getOutputPath(job).toString(),
            schema,
            new Options(Scala.options(options))));
  }

  /** Whether several tasks may each read a piece of the file. */
  protected boolean canSplit(SparkSession spark, Options options, org.apache.hadoop.fs.Path path) {
    return false;
  }

  @Override
  public final boolean isSplitable(
      SparkSession spark,
      scala.collection.immutable.Map<String, String> options,
      org.apache.hadoop.fs.Path path) {
    return canSplit(spark, new Options(Scala.options(options)), path);
  }

  @Override
  public final boolean supportBatch(SparkSession spark, StructType schema) {
    return true;
  }

  @Override
  public final Function1<PartitionedFile, scala.collection.Iterator<InternalRow>>
      buildReaderWithPartitionValues(
          SparkSession spark,
          StructType data,
          StructType partitions,
          StructType required,
          scala.collection.Seq<Filter> filters,
          scala.collection.immutable.Map<String, String> options,
          Configuration configuration) {
    Map<String, String> given = Scala.options(options);
    boolean wantsBatches = Boolean.parseBoolean(given.remove(FileFormat.OPTION_RETURNING_BATCH()));
    StructType output =
        new StructType(
            Stream.concat(Stream.of(required.fields()), Stream.of(partitions.fields()))
                .toArray(StructField[]::new));
    return new FileReader(
        opener(spark, new Options(given), data, partitions, output), output, wantsBatches);
  }

  /** The same method as Scala 2.13 declares it. */
  public final Function1<PartitionedFile, scala.collection.Iterator<InternalRow>>
      buildReaderWithPartitionValues(
          SparkSession spark,
          StructType data,
          StructType partitions,
          StructType required,
          scala.collection.immutable.Seq<Filter> filters,
          scala.collection.immutable.Map<String, String> options,
          Configuration configuration) {
    return buildReaderWithPartitionValues(
        spark,
        data,
        partitions,
        required,
        (scala.collection.Seq<Filter>) filters,
        options,
        configuration);
  }

  private static final class FileReader
      extends AbstractFunction1<PartitionedFile, scala.collection.Iterator<InternalRow>>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Opener opener;
    private final StructType output;
    private final boolean wantsBatches;

    FileReader(Opener opener, StructType output, boolean wantsBatches) {
      this.opener = opener;
      this.output = output;
      this.wantsBatches = wantsBatches;
    }

    @Override
    @SuppressWarnings(
        "unchecked") // Spark passes batches through an iterator of rows, and casts them back.
    public scala.collection.Iterator<InternalRow> apply(PartitionedFile part) {
      ListedFile file =
          new ListedFile(
                  part.pathUri().toString(),
                  part.fileSize(),
                  part.modificationTime(),
                  part.partitionValues())
              .piece(part.start(), part.length());
      if (file.isLockFile()) {
        return Scala.iterator(Collections.emptyIterator());
      }
      UnsafeProjection unsafe = wantsBatches ? null : UnsafeProjection.create(output);
      Iterator<?> items = new BatchIterator(opener.open(file), unsafe);
      return Scala.iterator((Iterator<InternalRow>) items);
    }
  }
}
