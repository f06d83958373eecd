package dev.sheaf.spark.catalog;

import dev.sheaf.options.IfSheetExists;
import dev.sheaf.spark.write.RowField;
import java.util.Set;
import org.apache.spark.sql.connector.catalog.StagedTable;
import org.apache.spark.sql.connector.catalog.SupportsWrite;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.write.LogicalWriteInfo;
import org.apache.spark.sql.connector.write.SupportsTruncate;
import org.apache.spark.sql.connector.write.Write;
import org.apache.spark.sql.connector.write.WriteBuilder;
import org.apache.spark.sql.types.StructType;

/**
 * A sheet being made or replaced. Its rows and the sheet itself arrive in one commit, that of the
 * write.
 */
final class StagedSheet implements StagedTable, SupportsWrite {
  private final CatalogSheet sheet;
  private final StructType schema;
  private final IfSheetExists mode;
  private volatile boolean hasWrite;

  StagedSheet(CatalogSheet sheet, StructType schema, IfSheetExists mode) {
    this.sheet = sheet;
    this.schema = schema;
    this.mode = mode;
  }

  @Override
  public String name() {
    return sheet.table();
  }

  @Override
  @SuppressWarnings("deprecation") // Spark 3.5 still requires it.
  public StructType schema() {
    return schema;
  }

  @Override
  public Set<TableCapability> capabilities() {
    return Set.of(TableCapability.BATCH_WRITE, TableCapability.TRUNCATE);
  }

  @Override
  public WriteBuilder newWriteBuilder(LogicalWriteInfo info) {
    hasWrite = true;
    return new SupportsTruncate() {
      @Override
      public WriteBuilder truncate() {
        return this;
      }

      @Override
      public Write build() {
        return sheet
            .with(info.options().asCaseSensitiveMap())
            .change()
            .rows(() -> RowField.allOf(schema), mode);
      }
    };
  }

  @Override
  public void commitStagedChanges() {
    if (!hasWrite) {
      sheet.change().writeHeader(schema, mode);
    }
  }

  /** A write that fails clears up after itself. */
  @Override
  public void abortStagedChanges() {}

  @Override
  public String toString() {
    return name();
  }
}
