package dev.sheaf.options.dialect;

import dev.sheaf.options.Operation;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.options.WriteOptions;

/** Sheaf's own defaults. It also accepts the names of spark-excel and Databricks. */
final class SheafDialect implements Dialect {
  private static final String[] TUNING = {
    "maxRowsInMemory", "maxByteArraySize", "tempFileThreshold"
  };

  @Override
  public void read(Translation options) {
    options.alias(ReadOptions.HEADER, "useHeader");
    options.ignore(TUNING);
    OldAddress.translate(options);
    if (options.takeFlag("listSheets")) {
      options.byDefault(ReadOptions.OPERATION, Operation.LIST_SHEETS.toString());
    }
  }

  @Override
  public void write(Translation options) {
    options.alias(WriteOptions.HEADER, "useHeader");
    options.alias(WriteOptions.FILE_EXTENSION, "version");
    options.alias(WriteOptions.DATE_FORMAT, "dateFormatInWrite");
    options.ignore(TUNING);
    // A table's options serve its reads too, so any count of header rows is accepted.
    options
        .options()
        .find(ReadOptions.HEADER_ROWS)
        .ifPresent(rows -> options.byDefault(WriteOptions.HEADER, String.valueOf(rows > 0)));
    if (options.take("preHeader").isPresent()) {
      throw new IllegalArgumentException(
          "Option 'preHeader' is not supported. Put those lines in a template, and start the table"
              + " below them with dataAddress.");
    }
  }
}
