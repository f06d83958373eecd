package dev.sheaf.compat;

import dev.sheaf.options.DialectName;
import dev.sheaf.spark.ExcelDataSource;
import dev.sheaf.spark.ExcelFileFormat;
import dev.sheaf.spark.ExcelSaveFormat;

/** The {@code spark-excel} dialect, for the class names of its data source. */
public abstract class SparkExcelDataSource extends ExcelDataSource {
  private static final DialectName DIALECT = DialectName.SPARK_EXCEL;

  protected SparkExcelDataSource() {
    super("excel", DIALECT, TableFormat.class, SaveFormat.class);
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
