package dev.sheaf.spark.write;

import static java.util.Objects.requireNonNull;

import dev.sheaf.hadoop.HadoopFile;
import dev.sheaf.hadoop.Keystores;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.bridge.Tasks;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.cells.PlacedCells;
import dev.sheaf.workbook.open.Finishing;
import dev.sheaf.workbook.open.WorkbookWriters;
import dev.sheaf.workbook.write.Destination;
import dev.sheaf.workbook.write.RowValues;
import dev.sheaf.workbook.write.SheetNames;
import dev.sheaf.workbook.write.SheetPlan;
import dev.sheaf.workbook.write.SheetWriter;
import dev.sheaf.workbook.write.WorkbookWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.jspecify.annotations.Nullable;

/**
 * One workbook on its way to a file. It names the sheets, and continues a full one if that is
 * allowed.
 */
final class OutputWorkbook implements AutoCloseable {
  private final WritePlan plan;
  private final SheetNames names = new SheetNames();
  private final Deque<Closeable> resources = new ArrayDeque<>();
  private final FSDataOutputStream out;
  private final WorkbookWriter writer;
  private final OutputStream packed;
  private final @Nullable PlacedCells cells;
  private final boolean hasPlainColumns;
  private @Nullable SheetWriter sheet;
  private String sheetName = "";
  private int sheets;
  private boolean isSheetEmpty;

  /**
   * Starts a file from the workbook {@code existing}, or else from the template if there is one.
   */
  OutputWorkbook(WritePlan plan, Path file, @Nullable Path existing, Warnings warnings)
      throws IOException {
    this.plan = plan;
    Path basePath =
        existing != null
            ? existing
            : plan.options().find(WriteOptions.TEMPLATE).map(Path::new).orElse(null);
    long cellColumns = CellColumns.count(plan);
    hasPlainColumns = cellColumns < plan.cells().size();
    Options options =
        existing == null ? plan.options() : plan.options().without(WriteOptions.TEMPLATE_PASSWORD);
    ReadContext context =
        ReadContext.of(
            plan.path(),
            hasPlainColumns ? options : options.withDefault(WriteOptions.HEADER, "false"),
            warnings,
            Tasks::scratchFolder);
    cells =
        cellColumns == 0
            ? null
            : new PlacedCells(plan.extension(), path -> open(new Path(path)), context);
    Finishing finishing =
        new Finishing(
            cells,
            new Keystores(options, plan.storage().configuration()).signingKey().orElse(null));
    try {
      ByteSource base = null;
      if (basePath != null) {
        base = open(basePath);
        resources.push(base::close);
      }
      out = plan.store().create(file);
      resources.push(out);
      Optional<CompressionCodec> codec = plan.codec();
      packed =
          codec.isPresent()
              ? codec.get().createOutputStream(CloseShieldOutputStream.wrap(out))
              : CloseShieldOutputStream.wrap(out);
      resources.push(packed);
      writer =
          WorkbookWriters.open(
              new Destination(packed, plan.extension(), base, plan.encrypts()), finishing, context);
      resources.push(writer::close);
    } catch (IOException | RuntimeException e) {
      closeAll(resources);
      throw e;
    }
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

  private ByteSource open(Path file) {
    return HadoopFile.open(file, plan.storage().configuration(), count -> Tasks.stopIfCancelled());
  }

  /** Starts a sheet named as much like the text as Excel allows. */
  void startSheet(String text) {
    startSheet(text, false);
  }

  private void startSheet(String text, boolean continues) {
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

  void removeSheet(String name) {
    writer.removeSheet(name);
  }

  /** Writes a row, unless the workbook is full. */
  boolean offer(RowValues row) {
    while (requireNonNull(sheet).isFull()) {
      if (plan.sheet().range().lastRow() < plan.extension().rows() - 1) {
        throw plan.place()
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
      startSheet(sheetName, true);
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
    return plan.place()
        .sheet(sheetName)
        .failure(
            "the sheet is full at "
                + plan.extension().rows()
                + " rows. Set spillOverSheets=true to continue in further sheets, or write to a"
                + " folder.");
  }

  /** Completes and closes the file, and returns its size. */
  long finish() throws IOException {
    writer.finish();
    resources.remove(packed);
    packed.close();
    long size = out.getPos();
    close();
    return size;
  }

  @Override
  public void close() throws IOException {
    closeAll(resources);
  }

  private static void closeAll(Deque<Closeable> resources) throws IOException {
    Closeable next = resources.poll();
    if (next != null) {
      try {
        next.close();
      } finally {
        closeAll(resources);
      }
    }
  }
}
