package dev.sheaf.compat;

import dev.sheaf.options.DialectName;
import dev.sheaf.spark.ExcelDataSource;
import dev.sheaf.spark.ExcelFileFormat;
import dev.sheaf.spark.ExcelSaveFormat;

/** {@code format("com.crealytics.spark.excel")}. */
public class CrealyticsDataSource extends ExcelDataSource {
  private static final DialectName DIALECT = DialectName.SPARK_EXCEL_V1;

  public CrealyticsDataSource() {
    this("com.crealytics.spark.excel");
  }

  CrealyticsDataSource(String name) {
    super(name, DIALECT, TableFormat.class, SaveFormat.class);
  }

  /** For catalog tables and streams. */
  public static final class TableFormat extends ExcelFileFormat {
    public TableFormat() {
      super(DIALECT);
    }
  }

  /** For {@code df.write.save}. */
  public static final class SaveFormat extends ExcelSaveFormat {
    public SaveFormat() {
      super(DIALECT);
    }
  }
}
