package dev.sheaf.spark.catalog;

import dev.sheaf.options.IfSheetExists;
import dev.sheaf.spark.bridge.MatchesColumns;
import dev.sheaf.spark.write.RowField;
import java.util.List;
import org.apache.spark.sql.connector.metric.CustomMetric;
import org.apache.spark.sql.connector.write.BatchWrite;
import org.apache.spark.sql.connector.write.Write;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** An insert into a sheet. It is planned only once Spark has said whether it goes by name. */
final class SheetInsert implements Write, MatchesColumns {
  private final String table;
  private final StructType columns;
  private final StructType query;
  private final Write rows;
  private volatile @Nullable Boolean isByName;

  SheetInsert(CatalogSheet sheet, StructType columns, StructType query, IfSheetExists mode) {
    table = sheet.table();
    this.columns = columns;
    this.query = query;
    rows = sheet.change().rows(this::match, mode);
  }

  @Override
  public void expectInsert(boolean byName) {
    isByName = byName;
  }

  private List<RowField> match() {
    Boolean byName = isByName;
    if (byName == null) {
      throw new IllegalStateException(
          "Spark has not said whether the insert into "
              + table
              + " goes by name. Leave Sheaf's rule in spark.experimental.extraOptimizations.");
    }
    return new ColumnMatch(table, columns, query, byName).written();
  }

  @Override
  public BatchWrite toBatch() {
    return rows.toBatch();
  }

  @Override
  public CustomMetric[] supportedCustomMetrics() {
    return rows.supportedCustomMetrics();
  }

  @Override
  public String description() {
    return rows.description();
  }

  @Override
  public String toString() {
    return description();
  }
}
