package dev.sheaf.options.dialect;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.options.WriteOptions;

/** Sheaf's own defaults. It also accepts the names of spark-excel and Databricks. */
final class SheafDialect implements Dialect {
  @Override
  public void read(Translation options) {
    options.alias(ReadOptions.HEADER, "useHeader");
  }

  @Override
  public void write(Translation options) {
    options.alias(WriteOptions.HEADER, "useHeader");
  }
}
