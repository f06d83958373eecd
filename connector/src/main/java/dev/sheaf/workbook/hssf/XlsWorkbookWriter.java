package dev.sheaf.workbook.hssf;

import dev.sheaf.options.FileExtension;
import dev.sheaf.options.IfSheetExists;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.write.Placement;
import dev.sheaf.workbook.write.PropertyValues;
import dev.sheaf.workbook.write.SheetPlan;
import dev.sheaf.workbook.write.SheetRemoval;
import dev.sheaf.workbook.write.SheetWriter;
import dev.sheaf.workbook.write.WorkbookWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Writes an xls, from nothing or from a base. All of it is in memory until {@link #finish}. */
public final class XlsWorkbookWriter implements WorkbookWriter {
  private final OutputStream out;
  private final ReadContext context;
  private final @Nullable Workbook base;
  private final XlsFile file;
  private final HSSFWorkbook book;
  private final XlsStyles styles;
  private final Map<Integer, CellRange> writtenRanges = new HashMap<>();
  private final Set<String> started = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private @Nullable XlsSheetWriter current;
  private @Nullable Consumer<HSSFWorkbook> lastEdit;
  private int currentPosition;

  /** Starts an empty workbook. */
  public XlsWorkbookWriter(OutputStream out, @Nullable String password, ReadContext context) {
    this(out, password, null, XlsFile.empty(context.place()), context);
  }

  /**
   * Starts from a compound file.
   *
   * @param cells the same file as Sheaf reads it, which this takes over
   * @param password null to keep the file's own encryption, if any
   */
  public XlsWorkbookWriter(
      OutputStream out,
      @Nullable String password,
      ByteSource compound,
      Workbook cells,
      ReadContext context) {
    this(out, password, cells, XlsFile.load(compound, cells.sheets().size(), context), context);
    for (Sheet sheet : cells.worksheets()) {
      cells.writtenRange(sheet).ifPresent(range -> writtenRanges.put(sheet.position(), range));
    }
  }

  private XlsWorkbookWriter(
      OutputStream out,
      @Nullable String password,
      @Nullable Workbook base,
      XlsFile file,
      ReadContext context) {
    this.out = out;
    this.context = context;
    this.base = base;
    this.file = file;
    book = file.book();
    styles = new XlsStyles(book, context.place());
    file.protect(password);
  }

  /** Has the workbook edited freely once all rows are in it. */
  public void editAtTheEnd(Consumer<HSSFWorkbook> edit) {
    lastEdit = edit;
  }

  /** Fails on what this format cannot honour. */
  public static void check(SheetPlan plan, Options options) {
    PropertyValues.check(options);
    if (plan.tableName() != null) {
      throw new IllegalArgumentException(
          "Option 'tableName' cannot be honoured in an xls. Leave it out, or write an xlsx.");
    }
    if (options.has(WriteOptions.COMPRESSION_LEVEL)) {
      throw new IllegalArgumentException(
          "Option 'compressionLevel' cannot be honoured in an xls, which is not compressed. Leave"
              + " it out, or write an xlsx.");
    }
    if (plan.range().firstRow() >= FileExtension.XLS.rows()
        || Math.max(0, plan.range().firstColumn()) + plan.columns().size()
            > FileExtension.XLS.columns()) {
      throw new IllegalArgumentException(
          "The table does not fit the 65,536 rows and 256 columns of an xls. Select fewer columns,"
              + " give dataAddress an earlier start, or write an xlsx.");
    }
  }

  @Override
  public List<Sheet> existingSheets() {
    return base == null ? List.of() : base.sheets();
  }

  @Override
  public SheetWriter startSheet(SheetPlan plan) {
    if (!started.add(plan.name())) {
      throw new IllegalArgumentException("The sheet " + plan.name() + " was already written.");
    }
    endSheet();
    Sheet existing =
        existingSheets().stream()
            .filter(sheet -> sheet.name().equalsIgnoreCase(plan.name()))
            .findFirst()
            .orElse(null);
    Placement placement;
    HSSFSheet sheet;
    if (base == null || existing == null) {
      placement = Placement.inNewSheet(plan, context.options());
      sheet = addSheet(plan.name());
    } else {
      placement =
          Placement.inExistingSheet(base, existing, plan, context, (table, column) -> false);
      sheet = book.getSheetAt(existing.position());
      if (context.options().get(WriteOptions.IF_SHEET_EXISTS) == IfSheetExists.REPLACE) {
        new XlsLayout(sheet).clear();
      }
      recalculateOnLoad(base);
    }
    currentPosition = book.getSheetIndex(sheet);
    XlsSheetWriter writer =
        new XlsSheetWriter(
            sheet,
            plan,
            placement,
            styles,
            base == null ? DateSystem.FROM_1900 : base.dateSystem(),
            context);
    current = writer;
    return writer;
  }

  private HSSFSheet addSheet(String name) {
    try {
      return book.createSheet(name);
    } catch (IllegalStateException e) {
      // Where all references lead to add-ins or other files, POI adds the tab and then fails to
      // make a reference to it. The second attempt finds the tab, and needs none.
      return book.createSheet(name);
    }
  }

  private void recalculateOnLoad(Workbook cells) {
    book.setForceFormulaRecalculation(true);
    cells
        .worksheets()
        .forEach(sheet -> book.getSheetAt(sheet.position()).setForceFormulaRecalculation(true));
  }

  @Override
  public void removeSheet(String name) {
    SheetRemoval removal = new SheetRemoval(existingSheets(), name, context.place());
    int position = removal.sheet().position();
    for (Sheet other : existingSheets()) {
      if (other.isWorksheet() && other.position() != position) {
        book.getSheetAt(other.position())
            .forEach(
                row ->
                    row.forEach(
                        cell -> {
                          if (cell.getCellType() == org.apache.poi.ss.usermodel.CellType.FORMULA
                              && removal.reference().matcher(cell.getCellFormula()).find()) {
                            throw removal.stillUsedBy(
                                "the formula in " + other.name() + "!" + cell.getAddress());
                          }
                        }));
      }
    }
    int active = removal.activeAfter(book.getActiveSheetIndex());
    book.getAllNames().stream()
        .filter(defined -> defined.getSheetIndex() == position)
        .toList()
        .forEach(book::removeName);
    book.removeSheetAt(position);
    book.setActiveSheet(active);
    book.setSelectedTab(active);
    Map<Integer, CellRange> before = new HashMap<>(writtenRanges);
    before.remove(position);
    writtenRanges.clear();
    before.forEach((at, range) -> writtenRanges.put(at > position ? at - 1 : at, range));
  }

  private void endSheet() {
    if (current != null) {
      writtenRanges.remove(currentPosition);
      current.finish().ifPresent(range -> writtenRanges.put(currentPosition, range));
      current = null;
    }
  }

  @Override
  public void finish() {
    endSheet();
    if (lastEdit != null) {
      lastEdit.accept(book);
      writtenRanges.clear();
    }
    if (book.getNumberOfSheets() == 0) {
      throw new IllegalStateException("A workbook needs a sheet.");
    }
    context
        .options()
        .family(WriteOptions.PROPERTY)
        .forEach((name, value) -> XlsProperties.set(book, name, value));
    try {
      file.write(writtenRanges, out);
    } catch (IOException e) {
      throw new UncheckedIOException(context.place() + ": cannot be written (" + e + ")", e);
    }
  }

  @Override
  public void close() {
    if (base != null) {
      base.close();
    }
  }
}
