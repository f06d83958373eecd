package dev.sheaf.spark.write;

import static java.util.Objects.requireNonNull;

import dev.sheaf.options.IfSheetExists;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.cells.PlacedCells;
import dev.sheaf.workbook.write.RowValues;
import dev.sheaf.workbook.write.SheetNames;
import dev.sheaf.workbook.write.SheetPlan;
import dev.sheaf.workbook.write.SheetWriter;
import dev.sheaf.workbook.write.WorkbookWriter;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Takes the rows of one workbook. It names the sheets, and continues a full one if that is allowed.
 */
final class OutputWorkbook implements AutoCloseable {
  private final WritePlan plan;
  private final SheetNames names = new SheetNames();
  private final Warnings warnings;
  private final OutputFile file;
  private final WorkbookWriter writer;
  private final @Nullable PlacedCells cells;
  private final boolean hasPlainColumns;
  private @Nullable SheetWriter sheet;
  private String sheetName = "";
  private int sheets;
  private boolean isSheetEmpty;

  /** Starts from the workbook {@code existing}, or else from the template if there is one. */
  OutputWorkbook(WritePlan plan, Path path, @Nullable Path existing, Warnings warnings)
      throws IOException {
    this.plan = plan;
    this.warnings = warnings;
    long cellColumns = CellColumns.count(plan.cells());
    hasPlainColumns = cellColumns < plan.cells().size();
    file = new OutputFile(plan.file(), path, existing, cellColumns > 0, warnings);
    writer = file.writer();
    cells = file.cells();
  }

  /** A new file, ready for rows. */
  static OutputWorkbook withPlannedSheet(WritePlan plan, Path file, Warnings warnings)
      throws IOException {
    OutputWorkbook book = new OutputWorkbook(plan, file, null, warnings);
    try {
      book.startPlannedSheet();
      return book;
    } catch (RuntimeException e) {
      book.close();
      throw e;
    }
  }

  /** Starts a sheet named as much like the text as Excel allows. */
  void startSheet(String text) {
    var unused = startSheet(text, false);
  }

  /**
   * Values can share a sheet's name, and nothing tells which of them an earlier write gave it to.
   */
  void startPartition(PartitionKey key) {
    String value = key.sheetName();
    String name = startSheet(value, false);
    if (plan.options().get(WriteOptions.IF_SHEET_EXISTS) == IfSheetExists.APPEND) {
      return;
    }
    writer.existingSheets().stream()
        .map(Sheet::name)
        .filter(old -> old.equalsIgnoreCase(name) && !old.equals(value))
        .forEach(
            old ->
                warnings.add(
                    "sheets written over under another name",
                    () ->
                        plan.file().place().sheet(old)
                            + ": the rows of \""
                            + value
                            + "\" are written over this sheet, which may have held those of a"
                            + " similar value. Use partitionBy on values that are valid sheet names"
                            + " and differ in more than case."));
  }

  /** Returns the name that the sheet got. */
  private String startSheet(String text, boolean continues) {
    sheetName = text;
    SheetPlan first = plan.sheet();
    String table =
        first.tableName() == null || sheets == 0
            ? first.tableName()
            : first.tableName() + "_" + (sheets + 1);
    String name =
        continues
            ? names.claim(
                text,
                plan.options().find(WriteOptions.SPILL_OVER_SUFFIX).orElse(SheetNames.NUMBERED))
            : names.claim(text);
    SheetPlan next = new SheetPlan(name, first.range(), first.columns(), table, continues);
    sheet = writer.startSheet(next);
    if (cells != null) {
      cells.startSheet(
          next,
          writer.existingSheets().stream().noneMatch(old -> old.name().equalsIgnoreCase(name)));
    }
    sheets++;
    isSheetEmpty = true;
    return name;
  }

  /**
   * Starts the sheet that the options name. As in a read, digits that are no sheet's name are an
   * index.
   */
  void startPlannedSheet() {
    String name = plan.sheet().name();
    List<String> existing =
        writer.existingSheets().stream().filter(Sheet::isWorksheet).map(Sheet::name).toList();
    boolean isIndex =
        !existing.contains(name)
            && name.matches("0|[1-9][0-9]{0,3}")
            && Integer.parseInt(name) < existing.size();
    startSheet(isIndex ? existing.get(Integer.parseInt(name)) : name);
  }

  /** Writes a row, unless the workbook is full. */
  boolean offer(RowValues row) {
    while (requireNonNull(sheet).isFull()) {
      if (plan.sheet().range().lastRow() < plan.file().extension().rows() - 1) {
        throw plan.file()
            .place()
            .sheet(sheetName)
            .failure(
                "the rows do not fit dataAddress "
                    + plan.options().get(WriteOptions.DATA_ADDRESS)
                    + ". Give a larger range, or only its start cell.");
      }
      if (!plan.options().get(WriteOptions.SPILL_OVER_SHEETS)
          || (isSheetEmpty && sheets > writer.existingSheets().size())) {
        return false;
      }
      var unused = startSheet(sheetName, true);
    }
    if (cells != null) {
      cells.add(row);
    }
    if (hasPlainColumns) {
      sheet.write(row);
    }
    isSheetEmpty = false;
    return true;
  }

  SheafException full() {
    return plan.file()
        .place()
        .sheet(sheetName)
        .failure(
            "the sheet is full at "
                + plan.file().extension().rows()
                + " rows. Set spillOverSheets=true to continue in further sheets, or write to a"
                + " folder.");
  }

  /** Completes and closes the file, and returns its size. */
  long finish() throws IOException {
    return file.finish();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
