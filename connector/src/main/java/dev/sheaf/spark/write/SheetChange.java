package dev.sheaf.spark.write;

import dev.sheaf.options.IfSheetExists;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.bridge.Sessions;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.write.BatchWrite;
import org.apache.spark.sql.connector.write.Write;
import org.apache.spark.sql.connector.write.WriterCommitMessage;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Changes one sheet of one workbook. Its name is never an index, and a password only opens. */
public final class SheetChange {
  private final SparkSession spark;
  private final String path;
  private final String sheet;
  private final Options options;

  public SheetChange(SparkSession spark, String path, String sheet, Options options) {
    this.spark = spark;
    this.path = path;
    this.sheet = sheet;
    this.options = options.with(WriteOptions.SINGLE_FILE, "true");
  }

  public Write rows(List<RowField> columns, IfSheetExists mode) {
    Options all = options.over(Sessions.sessionOptions(spark));
    TableTarget.checkWritable(all);
    if (mode != IfSheetExists.APPEND) {
      TableTarget.checkNewSheet(all);
    }
    Options given =
        options.with(WriteOptions.SHEET, sheet).with(WriteOptions.IF_SHEET_EXISTS, mode.name());
    return new ExcelWrite(
        new SingleFileWrite(plan(columns, given), Existing.KEEP, book -> book.startSheet(sheet)),
        List.of());
  }

  /** Leaves the sheet with these columns and no rows. */
  public void writeHeader(StructType schema, IfSheetExists mode) {
    commit(rows(RowField.allOf(schema), mode).toBatch());
  }

  public void remove() {
    // A plan needs a column, though none is written.
    WritePlan plan =
        plan(
            List.of(new RowField("unused", DataTypes.NullType, RowField.ABSENT)),
            options.without(WriteOptions.SHEET));
    commit(new SingleFileWrite(plan, Existing.KEEP, book -> book.removeSheet(sheet)));
  }

  private WritePlan plan(List<RowField> columns, Options given) {
    return WritePlan.of(Target.of(spark, path, given), columns, List.of(), given)
        .withoutEncrypting();
  }

  private static void commit(BatchWrite write) {
    WriterCommitMessage[] noRows = {};
    try {
      write.commit(noRows);
    } catch (RuntimeException e) {
      write.abort(noRows);
      throw e;
    }
  }
}
