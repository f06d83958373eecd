package dev.sheaf.options.dialect;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.options.WriteOptions;

/** spark-excel's {@code format("com.crealytics.spark.excel")}. */
final class SparkExcelV1Dialect implements Dialect {
  @Override
  public void read(Translation options) {
    SparkExcelDialect.readAsBothVersions(options);
    options.byDefault(ReadOptions.EMPTY_COLUMNS, "drop");
    options.byDefault(
        ReadOptions.SHEET_INDEX_FIRST, String.valueOf(!options.options().has(ReadOptions.SHEET)));
    options.byDefault(ReadOptions.INFER_TEXT, "none");
    options.byDefault(ReadOptions.PREFER_DOUBLE, "true");
    options.byDefault(ReadOptions.TREAT_EMPTY_VALUES_AS_NULLS, "false");
    options.byDefault(
        ReadOptions.USE_NULL_FOR_ERROR_CELLS,
        String.valueOf(!options.options().get(ReadOptions.SET_ERROR_CELLS_TO_FALLBACK_VALUES)));
    options.byDefault(ReadOptions.EXCERPT_INCLUDES_HEADER, "true");
    if (options.options().get(ReadOptions.INFER_SCHEMA)) {
      options.byDefault(ReadOptions.EXCERPT_SIZE, "10");
    }
  }

  @Override
  public void write(Translation options) {
    new SheafDialect().write(options);
    options.byDefault(WriteOptions.SINGLE_FILE, "true");
    options.byDefault(WriteOptions.IF_SHEET_EXISTS, "overlay");
    options.byDefault(WriteOptions.STYLE_HEADER, "false");
    options.byDefault(WriteOptions.DATE_FORMAT, "yy-m-d h:mm");
    options.byDefault(WriteOptions.TIMESTAMP_FORMAT, "yyyy-mm-dd hh:mm:ss.000");
  }
}
