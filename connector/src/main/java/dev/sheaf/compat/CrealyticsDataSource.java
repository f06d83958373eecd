package dev.sheaf.compat;

import dev.sheaf.options.DialectName;
import dev.sheaf.options.Options;
import dev.sheaf.spark.ExcelDataSource;
import dev.sheaf.spark.ExcelFileFormat;
import dev.sheaf.spark.ExcelSaveFormat;
import dev.sheaf.spark.bridge.BatchFormat;

/** {@code format("com.crealytics.spark.excel")}. */
public class CrealyticsDataSource extends ExcelDataSource {
  public CrealyticsDataSource() {}

  @Override
  public String shortName() {
    return "com.crealytics.spark.excel";
  }

  @Override
  protected Options preset(Options options) {
    return DialectName.SPARK_EXCEL_V1.imposedOn(options);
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
      return DialectName.SPARK_EXCEL_V1.imposedOn(options);
    }
  }

  /** For {@code df.write.save}. */
  public static final class SaveFormat extends ExcelSaveFormat {
    public SaveFormat() {}

    @Override
    protected Options preset(Options options) {
      return DialectName.SPARK_EXCEL_V1.imposedOn(options);
    }
  }
}
