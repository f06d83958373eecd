package dev.sheaf.spark.write;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.bridge.InsertRoute;
import dev.sheaf.spark.bridge.RowFiles;
import dev.sheaf.table.address.TableAddress;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.Place;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.write.Write;
import org.apache.spark.sql.types.StructType;

/** The file or folder of a table that is written to. Its options were given for reading it. */
public final class TableTarget {
  private final Target target;
  private final Options options;
  private final boolean isOneWorkbook;

  public TableTarget(SparkSession spark, String path, Options given) {
    target = Target.of(spark, path, given);
    // A folder that is named like a workbook stays a folder.
    isOneWorkbook =
        given
            .find(WriteOptions.SINGLE_FILE)
            .orElse(
                target.isFile()
                    || (!target.isFolder()
                        && FilePlanner.looksLikeWorkbook(target.path().getName())));
    options = given.with(WriteOptions.SINGLE_FILE, String.valueOf(isOneWorkbook));
  }

  /** For an insert into a table of the session catalog. It fails if no rows could be written. */
  public InsertRoute route(StructType columns) {
    if (isOneWorkbook) {
      InsertRoute.ByFormat own =
          (frame, overwrites) ->
              PlannedWrites.run(
                  frame,
                  target.path().toString(),
                  write(columns, List.of(), overwrites ? Existing.REPLACE : Existing.KEEP));
      return own;
    }
    readBack().checkNewSheet();
    var unused = folderPlan(columns, List.of());
    return new InsertRoute.BySpark(TableFiles.sparkOptions(target.spark(), options));
  }

  /** For a write that Spark runs and commits. */
  public RowFiles files(StructType columns) {
    if (isOneWorkbook) {
      throw new IllegalArgumentException(
          target.path()
              + " names one workbook, but this write makes a folder of them. Give a folder, or set"
              + " singleFile=false.");
    }
    return new TableFiles(folderPlan(columns, List.of()));
  }

  /** In one workbook, it adds rows to the sheet that the table reads or replaces that sheet. */
  Write write(StructType columns, List<String> partitionBy, Existing existing) {
    if (!isOneWorkbook) {
      readBack().checkNewSheet();
      return ExcelWrite.of(folderPlan(columns, partitionBy), existing, partitionBy);
    }
    readBack().checkRows();
    Optional<Options> located = target.isFile() ? located() : Optional.empty();
    if (located.isEmpty() || existing != Existing.KEEP) {
      readBack().checkNewSheet();
    }
    Options all =
        located
            .orElse(options)
            .with(WriteOptions.IF_SHEET_EXISTS, existing == Existing.KEEP ? "append" : "replace");
    return ExcelWrite.of(
        WritePlan.of(target, RowField.allOf(columns), List.of(), all), Existing.KEEP, List.of());
  }

  private ReadBack readBack() {
    return new ReadBack(target.spark(), options);
  }

  private WritePlan folderPlan(StructType columns, List<String> partitionBy) {
    return WritePlan.of(target, RowField.allOf(columns), partitionBy, options);
  }

  /**
   * The options with the table's place spelt out, if the workbook has it. A read takes the first
   * visible sheet, an index or a name for a range, and a write does not.
   */
  private Optional<Options> located() {
    WorkbookFile file =
        new WorkbookFile(target.spark(), target.path(), options, target.storage().configuration());
    TableAddress address =
        new TableAddress(file.options().with(ReadOptions.IGNORE_MISSING_SHEET, "true"));
    Place place = Place.ofFile(target.path().toString());
    if (address.mayChooseSeveral()) {
      throw place.failure(
          "the table's sheet is a pattern, so an insert cannot know where its rows go. Name one"
              + " sheet.");
    }
    return file.read(
        book ->
            address.in(book, place).stream()
                .findFirst()
                .map(area -> at(area, address.tableOf(area, book, place))));
  }

  private Options at(Area area, Optional<NamedTable> table) {
    CellRange range = area.range();
    Options inSheet = options.with(WriteOptions.SHEET, area.sheet().name());
    // An Excel table grows with its rows, while a range bounds them.
    return table.isPresent()
        ? inSheet
            .with(WriteOptions.DATA_ADDRESS, CellAddress.of(range.firstRow(), range.firstColumn()))
            .with(WriteOptions.TABLE_NAME, table.get().name())
        : inSheet.with(
            WriteOptions.DATA_ADDRESS,
            CellAddress.quoteSheet(area.sheet().name()) + "!" + range.spelling());
  }
}
