package dev.sheaf.spark;

import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.FileListing;
import dev.sheaf.spark.bridge.ListsFiles;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.read.FileMetadata;
import dev.sheaf.spark.read.Schemas;
import dev.sheaf.spark.read.TableRead;
import dev.sheaf.spark.support.Quoting;
import dev.sheaf.spark.write.TableWriteBuilder;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.MetadataColumn;
import org.apache.spark.sql.connector.catalog.SupportsMetadataColumns;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.SupportsWrite;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.expressions.Expressions;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.connector.write.LogicalWriteInfo;
import org.apache.spark.sql.connector.write.WriteBuilder;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/** The workbooks under some paths, as one table. */
public final class ExcelTable
    implements SupportsRead, SupportsWrite, SupportsMetadataColumns, ListsFiles {
  private final List<String> paths;
  private final Options asGiven;

  private volatile boolean isLive;
  private final FileListing listing;
  private final TableRead read;

  /**
   * Lists the files, and infers a schema unless one is given. A live table lists them again for
   * each query.
   */
  public ExcelTable(
      SparkSession spark,
      List<String> paths,
      Options asGiven,
      @Nullable StructType given,
      boolean isLive) {
    this.paths = paths;
    this.asGiven = asGiven;
    Options options = Sessions.forReading(spark, asGiven);
    this.isLive = isLive;
    Schemas.checkOptions(options);
    if (paths.isEmpty()) {
      throw new IllegalArgumentException(
          "No path was given. Pass a file, folder or glob to load().");
    }
    listing = FileListing.of(spark, paths, options, given);
    read = new TableRead(spark, listing, options, given != null);
  }

  @Override
  public String name() {
    return "excel " + listing.location();
  }

  @Override
  @SuppressWarnings("deprecation") // Spark 3.5 still requires it.
  public StructType schema() {
    return read.schema();
  }

  @Override
  public Set<TableCapability> capabilities() {
    return Set.of(
        TableCapability.BATCH_READ,
        TableCapability.BATCH_WRITE,
        TableCapability.TRUNCATE,
        TableCapability.OVERWRITE_DYNAMIC);
  }

  @Override
  public Transform[] partitioning() {
    return Stream.of(listing.partitionSchema().fieldNames())
        .map(name -> Expressions.identity(Quoting.column(name)))
        .toArray(Transform[]::new);
  }

  @Override
  public WriteBuilder newWriteBuilder(LogicalWriteInfo info) {
    String path =
        listing
            .onlyRoot()
            .filter(root -> paths.size() == 1)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Rows cannot be inserted into "
                            + paths
                            + ". Give the table one file or folder."));
    isLive = true;
    return new TableWriteBuilder(
        path,
        info.schema(),
        List.of(listing.partitionSchema().fieldNames()),
        Sessions.withoutSessionPassword(SparkSession.active(), asGiven));
  }

  @Override
  public MetadataColumn[] metadataColumns() {
    return new MetadataColumn[] {new FileMetadata()};
  }

  @Override
  public ScanBuilder newScanBuilder(CaseInsensitiveStringMap ignored) {
    if (isLive) {
      listing.refresh();
    }
    return read.newScanBuilder(SparkSession.active());
  }

  @Override
  public FileListing listing() {
    return listing;
  }
}
