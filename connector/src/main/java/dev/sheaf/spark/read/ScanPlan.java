package dev.sheaf.spark.read;

import java.io.Serializable;
import org.apache.spark.sql.types.StructType;

/**
 * What each task of a scan does with its files.
 *
 * @param limit the most rows that a task need give
 */
record ScanPlan(FileAccess access, ScanColumns columns, long limit, OneWarning unreadSheets)
    implements Serializable {
  static final long ALL_ROWS = Long.MAX_VALUE;

  ScanPlan withOutput(StructType required) {
    return new ScanPlan(access, columns.withOutput(required), limit, unreadSheets);
  }

  ScanPlan withLimit(long rows) {
    return new ScanPlan(access, columns, rows, unreadSheets);
  }

  boolean givesSameRowsAs(ScanPlan other) {
    return limit == other.limit
        && columns.equals(other.columns)
        && access.options().equals(other.access.options());
  }
}
