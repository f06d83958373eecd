package dev.sheaf.compat;

import dev.sheaf.options.DialectName;
import dev.sheaf.spark.ExcelDataSource;
import dev.sheaf.spark.ExcelFileFormat;
import dev.sheaf.spark.ExcelSaveFormat;

/** {@code format("com.hsw.spark.excel")}. */
public final class TimehswDataSource extends ExcelDataSource {
  private static final DialectName DIALECT = DialectName.TIMEHSW;

  public TimehswDataSource() {
    super("com.hsw.spark.excel", DIALECT, TableFormat.class, SaveFormat.class);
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
