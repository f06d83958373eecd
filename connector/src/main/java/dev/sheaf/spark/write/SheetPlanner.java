package dev.sheaf.spark.write;

import dev.sheaf.options.FileExtension;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.table.address.TableAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.open.WorkbookWriters;
import dev.sheaf.workbook.write.ColumnPlan;
import dev.sheaf.workbook.write.SheetNames;
import dev.sheaf.workbook.write.SheetPlan;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Checks a write's columns, and the options that place them in a sheet. */
final class SheetPlanner {
  private final FilePlan file;
  private final Options options;
  private final Options given;
  private final List<RowField> fields;
  private final List<String> partitionBy;

  /** The given options are the write's own, without the session's. */
  SheetPlanner(FilePlan file, Options given, List<RowField> fields, List<String> partitionBy) {
    this.file = file;
    options = file.options();
    this.given = given;
    this.fields = fields;
    this.partitionBy = partitionBy;
  }

  WritePlan plan() {
    checkNames();
    List<RowField> partitions = partitionBy.stream().map(this::named).distinct().toList();
    fields.forEach(
        field ->
            ColumnFormats.checkType(
                field, options.get(WriteOptions.WRITE_CELLS) && !partitions.contains(field)));
    List<RowField> cells =
        fields.stream()
            .filter(field -> file.isSingleFile() || !partitions.contains(field))
            .toList();
    SheetPlan sheet = sheet(ColumnFormats.of(cells, options));
    WorkbookWriters.check(file.extension(), sheet, options);
    // Cells that have addresses of their own make no table to put a header on.
    boolean hasTable = CellColumns.count(cells) < cells.size();
    return new WritePlan(
        hasTable ? file : file.withDefault(WriteOptions.HEADER, "false"), partitions, cells, sheet);
  }

  private void checkNames() {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (RowField field : fields) {
      String name = field.name();
      if (!names.add(Utf8.trim(name))) {
        throw new IllegalArgumentException(
            "Two columns are named \""
                + name
                + "\", ignoring case and edge spaces, and could not be told apart. Rename one.");
      }
    }
  }

  private RowField named(String name) {
    return fields.stream()
        .filter(field -> field.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "partitionBy names \""
                        + name
                        + "\", but the columns are "
                        + fields.stream().map(RowField::name).toList()
                        + "."));
  }

  private SheetPlan sheet(List<ColumnPlan> columns) {
    FileExtension extension = file.extension();
    if (columns.isEmpty()) {
      throw new IllegalArgumentException(
          "There is no column to write. In a folder, those of partitionBy do not count.");
    }
    TableAddress.Literal address = new TableAddress(options).literally();
    if (file.isSingleFile()
        && !partitionBy.isEmpty()
        && (given.has(WriteOptions.SHEET)
            || (address.sheet() != null && !options.has(WriteOptions.SHEET)))) {
      throw new IllegalArgumentException(
          "In one file, partitionBy names the sheets. Leave the sheet's name out of the options.");
    }
    CellRange range = address.range();
    int room =
        Math.min(range.lastColumn(), extension.columns() - 1)
            - Math.max(0, range.firstColumn())
            + 1;
    if (columns.size() > room || range.firstRow() >= extension.rows()) {
      throw new IllegalArgumentException(
          columns.size()
              + " columns do not fit "
              + (options.has(WriteOptions.DATA_ADDRESS)
                  ? "dataAddress " + options.get(WriteOptions.DATA_ADDRESS) + " in "
                  : "")
              + "an "
              + extension
              + " sheet, which has "
              + extension.rows()
              + " rows by "
              + extension.columns()
              + " columns. Select fewer, or make room.");
    }
    String name =
        SheetNames.check(
            address.sheet() == null ? options.get(WriteOptions.SHEET) : address.sheet());
    return new SheetPlan(
        name, range, columns, options.find(WriteOptions.TABLE_NAME).orElse(address.table()));
  }
}
