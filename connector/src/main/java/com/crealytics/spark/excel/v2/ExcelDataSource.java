package com.crealytics.spark.excel.v2;

import dev.sheaf.compat.SparkExcelDataSource;

/** Given as a format's name, it reads and writes in the {@code spark-excel} dialect. */
public final class ExcelDataSource extends SparkExcelDataSource {
  public ExcelDataSource() {}
}
