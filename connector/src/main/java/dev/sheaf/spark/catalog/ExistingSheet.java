package dev.sheaf.spark.catalog;

import dev.sheaf.options.IfSheetExists;
import dev.sheaf.spark.ExcelTable;
import dev.sheaf.spark.bridge.FileListing;
import dev.sheaf.spark.bridge.LateRules;
import dev.sheaf.spark.bridge.ListsFiles;
import dev.sheaf.spark.support.Log;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.MetadataColumn;
import org.apache.spark.sql.connector.catalog.SupportsMetadataColumns;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.SupportsWrite;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.catalog.TableCatalog;
import org.apache.spark.sql.connector.catalog.TruncatableTable;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.connector.write.LogicalWriteInfo;
import org.apache.spark.sql.connector.write.SupportsDynamicOverwrite;
import org.apache.spark.sql.connector.write.SupportsTruncate;
import org.apache.spark.sql.connector.write.Write;
import org.apache.spark.sql.connector.write.WriteBuilder;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/** A sheet as a table, loaded for one statement. */
final class ExistingSheet
    implements SupportsRead, SupportsWrite, SupportsMetadataColumns, TruncatableTable, ListsFiles {
  private final CatalogSheet sheet;
  private final ExcelTable cells;

  ExistingSheet(CatalogSheet sheet) {
    this.sheet = sheet;
    SparkSession spark = SparkSession.active();
    LateRules.matchColumns(spark);
    cells =
        new ExcelTable(
            spark, List.of(sheet.file().toString()), sheet.forReading(spark), null, true);
  }

  @Override
  public String name() {
    return sheet.table();
  }

  @Override
  @SuppressWarnings("deprecation") // Spark 3.5 still requires it.
  public StructType schema() {
    return cells.schema();
  }

  @Override
  public Map<String, String> properties() {
    return Map.of(
        TableCatalog.PROP_PROVIDER, "excel", TableCatalog.PROP_LOCATION, sheet.file().toString());
  }

  /**
   * Spark must not cast to the inferred types: 2.5 would become 2 below whole numbers, and text in
   * an empty column.
   */
  @Override
  public Set<TableCapability> capabilities() {
    return Set.of(
        TableCapability.BATCH_READ,
        TableCapability.BATCH_WRITE,
        TableCapability.TRUNCATE,
        TableCapability.OVERWRITE_DYNAMIC,
        TableCapability.ACCEPT_ANY_SCHEMA);
  }

  @Override
  public MetadataColumn[] metadataColumns() {
    return cells.metadataColumns();
  }

  @Override
  public ScanBuilder newScanBuilder(CaseInsensitiveStringMap options) {
    Log.warn(
        options.asCaseSensitiveMap().keySet().stream()
            .filter(name -> !name.startsWith("__"))
            .map(
                name ->
                    name()
                        + ": the option '"
                        + name
                        + "' has no effect on a catalog's table. Set it on the catalog.")
            .toList());
    return cells.newScanBuilder(options);
  }

  @Override
  public WriteBuilder newWriteBuilder(LogicalWriteInfo info) {
    return new Insert(info);
  }

  private final class Insert implements SupportsTruncate, SupportsDynamicOverwrite {
    private final LogicalWriteInfo info;
    private IfSheetExists mode = IfSheetExists.APPEND;

    Insert(LogicalWriteInfo info) {
      this.info = info;
    }

    @Override
    public WriteBuilder truncate() {
      mode = IfSheetExists.REPLACE;
      return this;
    }

    /** Under {@code partitionOverwriteMode=dynamic} Spark asks so for any overwrite. */
    @Override
    public WriteBuilder overwriteDynamicPartitions() {
      return truncate();
    }

    @Override
    public Write build() {
      return new SheetInsert(
          sheet.with(info.options().asCaseSensitiveMap()), schema(), info.schema(), mode);
    }
  }

  @Override
  public boolean truncateTable() {
    if (schema().fields().length > 0) {
      sheet.change().writeHeader(schema(), IfSheetExists.REPLACE);
    }
    return true;
  }

  @Override
  public String toString() {
    return name();
  }

  @Override
  public FileListing listing() {
    return cells.listing();
  }

  /** Each statement loads the table anew, and Spark finds its cached results by comparing. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ExistingSheet table && sheet.equals(table.sheet);
  }

  @Override
  public int hashCode() {
    return sheet.hashCode();
  }
}
