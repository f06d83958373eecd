package com.crealytics.spark.excel.v2;

import dev.sheaf.api.Supported;
import dev.sheaf.compat.SparkExcelDataSource;

/** Given as a format's name, it reads and writes in the {@code spark-excel} dialect. */
@Supported(nameOnly = true)
public final class ExcelDataSource extends SparkExcelDataSource {
  public ExcelDataSource() {}
}
