package dev.sheaf.spark.write;

import dev.sheaf.options.Operation;
import dev.sheaf.options.Option;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.spark.bridge.Sessions;
import org.apache.spark.sql.SparkSession;

/** Refuses an insert whose rows the table itself would not read back. */
final class ReadBack {
  private final Options reading;

  /** The session's options count too, and so do a dialect's names. */
  ReadBack(SparkSession spark, Options given) {
    reading = Sessions.forReading(spark, given);
  }

  void checkRows() {
    refuseIf(
        reading.has(ReadOptions.COLUMN_NAME_OF_ROW_NUMBER), ReadOptions.COLUMN_NAME_OF_ROW_NUMBER);
    refuseIf(reading.has(ReadOptions.COLUMN_NAME_OF_SHEET), ReadOptions.COLUMN_NAME_OF_SHEET);
    refuseIf(reading.get(ReadOptions.OPERATION) != Operation.READ_SHEET, ReadOptions.OPERATION);
    refuseIf(reading.get(ReadOptions.IGNORE_AFTER_HEADER) > 0, ReadOptions.IGNORE_AFTER_HEADER);
    refuseIf(reading.get(ReadOptions.SKIP_FOOTER_ROWS) > 0, ReadOptions.SKIP_FOOTER_ROWS);
  }

  /** For a write that makes or replaces a sheet, which gets a header of one row at most. */
  void checkNewSheet() {
    checkRows();
    if (ReadOptions.headerRows(reading) > 1) {
      throw new IllegalArgumentException(
          "With headerRows above 1 a sheet cannot be made or replaced, since its first rows would"
              + " read back as header. Write through a table, catalog or session without that"
              + " option.");
    }
  }

  private static void refuseIf(boolean isSet, Option<?> option) {
    if (isSet) {
      throw new IllegalArgumentException(
          "A table with the option "
              + option.name()
              + " can only be read, since rows written to it would not read back. Insert"
              + " through a table, catalog or session without that option.");
    }
  }
}
