package dev.sheaf.spark.write;

import dev.sheaf.hadoop.OpenFile;
import dev.sheaf.hadoop.Store;
import dev.sheaf.options.Option;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.bridge.Tasks;
import dev.sheaf.table.address.TableAddress;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.Workbook;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Writes to a table, whose options were given for reading it. */
public final class TableWrites {
  private TableWrites() {}

  /**
   * Whether a table at this path is one workbook. A folder that is named like one stays a folder.
   */
  public static boolean isOneWorkbook(SparkSession spark, String path, Options options) {
    return options
        .find(WriteOptions.SINGLE_FILE)
        .orElseGet(
            () ->
                status(spark, path, options)
                    .map(FileStatus::isFile)
                    .orElseGet(() -> WritePlanner.looksLikeWorkbook(new Path(path).getName())));
  }

  static void checkWritable(Options options) {
    for (Option<?> option :
        List.of(
            ReadOptions.COLUMN_NAME_OF_ROW_NUMBER,
            ReadOptions.COLUMN_NAME_OF_SHEET,
            ReadOptions.OPERATION,
            ReadOptions.IGNORE_AFTER_HEADER,
            ReadOptions.SKIP_FOOTER_ROWS)) {
      if (options.has(option)) {
        throw new IllegalArgumentException(
            "A table with the option "
                + option.name()
                + " can only be read, since rows written to it would not read back. Insert through"
                + " a table without that option.");
      }
    }
  }

  /**
   * Adds rows to the sheet that the table reads, or replaces that sheet. The rest of the workbook
   * stays.
   */
  public static void insert(Dataset<Row> frame, String path, boolean overwrites, Options options) {
    Save.run(
        frame,
        path,
        List.of(),
        SaveMode.Append,
        forOneWorkbook(frame.sparkSession(), path, overwrites, options));
  }

  /** The same for an insert that arrives through V2, and for folders too. */
  static ExcelWrite write(
      SparkSession spark,
      String path,
      StructType schema,
      List<String> partitionBy,
      Options options,
      Existing existing) {
    if (isOneWorkbook(spark, path, options)) {
      Options located = forOneWorkbook(spark, path, existing != Existing.KEEP, options);
      return new ExcelWrite(
          WritePlan.of(spark, path, schema, List.of(), located), Existing.KEEP, List.of());
    }
    checkWritable(options);
    return new ExcelWrite(
        WritePlan.of(
            spark, path, schema, partitionBy, options.with(WriteOptions.SINGLE_FILE, "false")),
        existing,
        partitionBy);
  }

  private static Options forOneWorkbook(
      SparkSession spark, String path, boolean overwrites, Options options) {
    checkWritable(options);
    Options result =
        options
            .with(WriteOptions.SINGLE_FILE, "true")
            .with(WriteOptions.IF_SHEET_EXISTS, overwrites ? "replace" : "append");
    if (status(spark, path, options).isEmpty()) {
      return result;
    }
    Options reading =
        Sessions.forReading(spark, options)
            .without(ReadOptions.EVALUATE_FORMULAS)
            .with(ReadOptions.IGNORE_MISSING_SHEET, "true");
    ReadContext context = ReadContext.of(path, reading, new Warnings(), Tasks::scratchFolder);
    try (OpenFile file =
        OpenFile.of(
            new Path(path), Sessions.hadoopConfiguration(spark, options), context, count -> {})) {
      Workbook book = file.book();
      TableAddress address = new TableAddress(reading);
      List<Area> areas = address.in(book, context.place());
      if (address.mayChooseSeveral()) {
        throw context
            .place()
            .failure(
                "the table's sheet is a pattern, so an insert cannot know where its rows go. Name"
                    + " one sheet.");
      }
      return areas.isEmpty() ? result : at(areas.get(0), book, result);
    }
  }

  /**
   * A read takes the first visible sheet, an index or a name for a range. A write needs them spelt
   * out.
   */
  private static Options at(Area area, Workbook book, Options options) {
    CellRange range = area.range();
    Options result = options.with(WriteOptions.SHEET, area.sheet().name());
    Optional<NamedTable> table =
        range.lastRow() == CellRange.OPEN_END
            ? Optional.empty()
            : book.tables().stream()
                .filter(
                    named ->
                        options
                                .find(WriteOptions.DATA_ADDRESS)
                                .orElse("")
                                .toLowerCase(Locale.ROOT)
                                .contains(named.name().toLowerCase(Locale.ROOT))
                            && named.area().sheet().equals(area.sheet())
                            && named.area().range().firstRow() == range.firstRow())
                .findFirst();
    if (table.isPresent()) {
      return result
          .with(WriteOptions.DATA_ADDRESS, CellAddress.of(range.firstRow(), range.firstColumn()))
          .with(WriteOptions.TABLE_NAME, table.get().name());
    }
    return result.with(
        WriteOptions.DATA_ADDRESS,
        "'" + area.sheet().name().replace("'", "''") + "'!" + range.spelling());
  }

  private static Optional<FileStatus> status(SparkSession spark, String path, Options options) {
    try {
      return Store.of(new Path(path), Sessions.hadoopConfiguration(spark, options))
          .status(new Path(path));
    } catch (IOException e) {
      throw new UncheckedIOException(path + ": the storage cannot be reached (" + e + ")", e);
    }
  }
}
