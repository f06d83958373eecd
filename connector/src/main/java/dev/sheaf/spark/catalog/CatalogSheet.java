package dev.sheaf.spark.catalog;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.write.SheetChange;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;

/**
 * A sheet that exists, or is to be made.
 *
 * @param table its name in SQL
 * @param options the catalog's
 */
record CatalogSheet(String table, Path file, String sheet, Options options) {
  /**
   * A workbook stores no table options, so a statement may give only those that no later read
   * needs.
   */
  private static final Pattern APPEARANCE =
      Pattern.compile(
          "(?is)(date|timestamp|timestampNTZ)Format|styleHeader|tableName|compressionLevel|(numberFormat|property)\\..+");

  Options forReading(SparkSession spark) {
    return named(Sessions.forReading(spark, options).withDefault(ReadOptions.INFER_SCHEMA, "true"));
  }

  private Options named(Options base) {
    return base.with(ReadOptions.SHEET, sheet).with(ReadOptions.SHEET_NAME_IS_REGEX, "false");
  }

  /** The same sheet with a statement's own write options. */
  CatalogSheet with(Map<String, String> given) {
    for (String name : given.keySet()) {
      if (!APPEARANCE.matcher(name).matches()) {
        throw new IllegalArgumentException(
            table
                + " cannot take '"
                + name
                + "', since a sheet has nowhere to keep it."
                + " Leave it out, or set it on the catalog if it is a read option.");
      }
    }
    return new CatalogSheet(table, file, sheet, new Options(given).over(options));
  }

  SheetChange change() {
    return new SheetChange(SparkSession.active(), file.toString(), sheet, named(options));
  }

  /** Names nothing but the table, since the options may hold a password. */
  @Override
  public String toString() {
    return table;
  }
}
