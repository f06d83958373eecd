package dev.sheaf.compat;

import dev.sheaf.options.DialectName;
import dev.sheaf.options.Options;
import dev.sheaf.spark.ExcelDataSource;
import dev.sheaf.spark.ExcelFileFormat;
import dev.sheaf.spark.ExcelSaveFormat;
import dev.sheaf.spark.bridge.BatchFormat;

/** {@code format("org.zuinnote.spark.office.excel")}. */
public final class HadoopOfficeDataSource extends ExcelDataSource {
  public HadoopOfficeDataSource() {}

  @Override
  public String shortName() {
    return "org.zuinnote.spark.office.excel";
  }

  private static Options inDialect(Options options) {
    return DialectName.HADOOP_OFFICE.imposedOn(options);
  }

  @Override
  protected Options preset(Options options) {
    return inDialect(options);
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
      return inDialect(options);
    }
  }

  /** For {@code df.write.save}. */
  public static final class SaveFormat extends ExcelSaveFormat {
    public SaveFormat() {}

    @Override
    protected Options preset(Options options) {
      return inDialect(options);
    }
  }
}
