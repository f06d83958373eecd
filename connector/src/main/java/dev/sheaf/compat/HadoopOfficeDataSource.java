package dev.sheaf.compat;

import dev.sheaf.options.DialectName;
import dev.sheaf.spark.ExcelDataSource;
import dev.sheaf.spark.ExcelFileFormat;
import dev.sheaf.spark.ExcelSaveFormat;

/** {@code format("org.zuinnote.spark.office.excel")}. */
public final class HadoopOfficeDataSource extends ExcelDataSource {
  private static final DialectName DIALECT = DialectName.HADOOP_OFFICE;

  public HadoopOfficeDataSource() {
    super("org.zuinnote.spark.office.excel", DIALECT, TableFormat.class, SaveFormat.class);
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
