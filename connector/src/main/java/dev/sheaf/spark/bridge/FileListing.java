package dev.sheaf.spark.bridge;

import dev.sheaf.options.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.execution.datasources.CatalogFileIndex;
import org.apache.spark.sql.execution.datasources.FileStatusWithMetadata;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.execution.datasources.PartitionDirectory;
import org.apache.spark.sql.execution.datasources.PartitionPath;
import org.apache.spark.sql.execution.datasources.PartitioningAwareFileIndex;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The files of a read. Spark lists them, so globs, path filters and partition folders behave as for
 * its own formats.
 */
public final class FileListing {
  private static final Pattern GLOB_CHARACTER = Pattern.compile("[\\[\\]{}*?\\\\]");

  /** Hidden files, and the markers that some stores keep for folders. */
  private static final Pattern NO_DATA = Pattern.compile("(?s)[_.].*|.*_\\$folder\\$");

  private final HadoopFsRelation relation;

  private final PartitioningAwareFileIndex index;

  private FileListing(HadoopFsRelation relation) {
    this.relation = relation;
    index =
        (PartitioningAwareFileIndex)
            (relation.location() instanceof CatalogFileIndex catalog
                ? Scala.call(catalog, "filterPartitions", Scala.seq(List.of()))
                : relation.location());
  }

  /** The empty files that a V1 scan under these filters would pass over. */
  static List<ListedFile> emptyFiles(HadoopFsRelation relation, List<Expression> filters) {
    if (!(relation.location() instanceof PartitioningAwareFileIndex
        || relation.location() instanceof CatalogFileIndex)) {
      return List.of();
    }
    FileListing listing = new FileListing(relation);
    return listing.emptyStatuses().isEmpty()
        ? List.of()
        : listing.files(filters).stream().filter(file -> file.length() == 0).toList();
  }

  /** Lists the paths. A given schema decides the types of the partition columns that it names. */
  public static FileListing of(
      SparkSession spark, List<String> paths, Options options, @Nullable StructType given) {
    DataFrameReader reader =
        spark
            .read()
            .format(ListingFormat.class.getName())
            .options(Sessions.storageOptions(options));
    if (given != null) {
      reader = reader.schema(given);
    }
    Dataset<Row> files =
        reader.load(
            paths.stream()
                .map(path -> escapeIfLiteral(path, spark, options))
                .toArray(String[]::new));
    return new FileListing(
        (HadoopFsRelation) ((LogicalRelation) files.queryExecution().analyzed()).relation());
  }

  /** People name files {@code report [final].xlsx}. A path that exists is no pattern. */
  private static String escapeIfLiteral(String path, SparkSession spark, Options options) {
    if (!GLOB_CHARACTER.matcher(path).find()) {
      return path;
    }
    try {
      Path literal = new Path(path);
      boolean exists =
          literal.getFileSystem(Sessions.hadoopConfiguration(spark, options)).exists(literal);
      return exists ? GLOB_CHARACTER.matcher(literal.toString()).replaceAll("\\\\$0") : path;
    } catch (IOException | IllegalArgumentException e) {
      // Some stores refuse these characters in a name. Any other fault comes again when Spark
      // lists.
      return path;
    }
  }

  public StructType partitionSchema() {
    return relation.partitionSchema();
  }

  /** The given schema without its partition columns. */
  public StructType givenDataSchema() {
    return relation.dataSchema();
  }

  /** The paths that were asked for, shortened for plans and messages. */
  public String location() {
    List<Path> roots = roots();
    return roots.stream().limit(2).map(Path::toString).collect(Collectors.joining(", "))
        + (roots.size() > 2 ? " and " + (roots.size() - 2) + " more" : "");
  }

  /** The file or folder, if the paths came to just one. */
  public Optional<String> onlyRoot() {
    List<Path> roots = roots();
    return roots.size() == 1 ? Optional.of(roots.get(0).toString()) : Optional.empty();
  }

  private List<Path> roots() {
    return Scala.list(Scala.call(index, "rootPaths"), Path.class);
  }

  /** Whether one of the paths that were asked for is this one, or lies below it. */
  boolean hasRootIn(Path path) {
    return roots().stream()
        .flatMap(root -> Stream.iterate(root, Objects::nonNull, Path::getParent))
        .anyMatch(path::equals);
  }

  public void refresh() {
    index.refresh();
  }

  public List<ListedFile> allFiles() {
    return files(List.of());
  }

  PartitioningAwareFileIndex index() {
    return index;
  }

  /** The files of the partitions that pass the filters, by path. */
  List<ListedFile> files(List<Expression> partitionFilters) {
    List<ListedFile> files = new ArrayList<>();
    Set<InternalRow> partitions = new HashSet<>();
    Object listed =
        Scala.call(index, "listFiles", Scala.seq(partitionFilters), Scala.seq(List.of()));
    for (PartitionDirectory folder : Scala.list(listed, PartitionDirectory.class)) {
      partitions.add(folder.values());
      for (FileStatusWithMetadata file :
          Scala.list(Scala.call(folder, "files"), FileStatusWithMetadata.class)) {
        files.add(ListedFile.of(file.fileStatus(), folder.values()));
      }
    }
    addEmptyFiles(partitions, files);
    files.removeIf(ListedFile::isLockFile);
    files.sort(Comparator.comparing(ListedFile::uri));
    return files;
  }

  /** Spark passes over empty files, but here one is a failed upload that must be reported. */
  private void addEmptyFiles(Set<InternalRow> partitions, List<ListedFile> files) {
    Map<Path, InternalRow> valuesByFolder = new HashMap<>();
    for (PartitionPath partition :
        Scala.list(Scala.call(index.partitionSpec(), "partitions"), PartitionPath.class)) {
      valuesByFolder.put(partition.path(), partition.values());
    }
    for (FileStatus file : emptyStatuses()) {
      InternalRow values =
          valuesByFolder.isEmpty()
              ? InternalRow.empty()
              : valuesByFolder.get(file.getPath().getParent());
      if (values != null && (valuesByFolder.isEmpty() || partitions.contains(values))) {
        files.add(ListedFile.of(file, values));
      }
    }
  }

  private List<FileStatus> emptyStatuses() {
    return Scala.list(Scala.call(index, "allFiles"), FileStatus.class).stream()
        .filter(file -> file.getLen() == 0 && !NO_DATA.matcher(file.getPath().getName()).matches())
        .toList();
  }
}
