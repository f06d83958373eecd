package dev.sheaf.compat;

import dev.sheaf.options.DialectName;
import dev.sheaf.options.Options;
import dev.sheaf.spark.ExcelDataSource;
import dev.sheaf.spark.ExcelFileFormat;
import dev.sheaf.spark.ExcelSaveFormat;
import dev.sheaf.spark.bridge.BatchFormat;

/** The {@code spark-excel} dialect, for the class names of its data source. */
public abstract class SparkExcelDataSource extends ExcelDataSource {
  protected SparkExcelDataSource() {}

  @Override
  protected Options preset(Options options) {
    return DialectName.SPARK_EXCEL.imposedOn(options);
  }

  @Override
  protected Class<? extends BatchFormat> fallback() {
    return TableFormat.class;
  }

  @Override
  protected Class<? extends BatchFormat> fallbackForSave() {
    return SaveFormat.class;
  }

  /** For catalog tables and streams. */
  public static final class TableFormat extends ExcelFileFormat {
    public TableFormat() {}

    @Override
    protected Options preset(Options options) {
      return DialectName.SPARK_EXCEL.imposedOn(options);
    }
  }

  /** For {@code df.write.save}. */
  public static final class SaveFormat extends ExcelSaveFormat {
    public SaveFormat() {}

    @Override
    protected Options preset(Options options) {
      return DialectName.SPARK_EXCEL.imposedOn(options);
    }
  }
}
