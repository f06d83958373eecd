package dev.sheaf.workbook.hssf;

import dev.sheaf.options.FileExtension;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.write.Placement;
import dev.sheaf.workbook.write.PropertyValues;
import dev.sheaf.workbook.write.SheetChanges;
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
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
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
  private final SheetChanges changes;
  private @Nullable SheetWriter current;
  private @Nullable Consumer<HSSFWorkbook> lastEdit;
  private int currentPosition;

  /** Starts an empty workbook. */
  public XlsWorkbookWriter(OutputStream out, @Nullable String password, ReadContext context) {
    this(out, password, null, XlsFile.empty(context), context);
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
    changes = new SheetChanges(base, context);
    styles = file.edit(() -> new XlsStyles(file.book(), context.place()));
    file.protect(password);
  }

  /** Has the workbook edited freely, and its formulas calculated, once all rows are in it. */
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
  }

  @Override
  public List<Sheet> existingSheets() {
    return changes.existing();
  }

  @Override
  public SheetWriter startSheet(SheetPlan plan) {
    Sheet existing = changes.start(plan.name()).orElse(null);
    file.edit(this::endSheet);
    current = file.edit(() -> start(plan, existing));
    return current;
  }

  private SheetWriter start(SheetPlan plan, @Nullable Sheet existing) {
    Placement placement;
    HSSFSheet sheet;
    if (base == null || existing == null) {
      placement = Placement.inNewSheet(plan, context.options());
      sheet = addSheet(plan.name());
    } else {
      placement =
          Placement.inExistingSheet(base, existing, plan, context, (table, column) -> false);
      sheet = book.getSheetAt(existing.position());
      if (changes.replaces()) {
        new XlsLayout(sheet, context).clear();
      }
      recalculateOnLoad(base);
    }
    currentPosition = book.getSheetIndex(sheet);
    DateSystem dates = base == null ? DateSystem.FROM_1900 : base.dateSystem();
    XlsCells cells = new XlsCells(file, sheet, plan, placement, styles, dates, context);
    return new SheetWriter(plan, placement, cells, FileExtension.XLS, dates, context);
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
    file.edit(() -> remove(removal));
  }

  private Stream<Cell> formulasOf(Sheet sheet) {
    return StreamSupport.stream(book.getSheetAt(sheet.position()).spliterator(), false)
        .flatMap(row -> StreamSupport.stream(row.spliterator(), false))
        .filter(cell -> cell.getCellType() == org.apache.poi.ss.usermodel.CellType.FORMULA);
  }

  private void remove(SheetRemoval removal) {
    int position = removal.sheet().position();
    Optional<Cell> user =
        existingSheets().stream()
            .filter(other -> other.isWorksheet() && other.position() != position)
            .flatMap(this::formulasOf)
            .filter(cell -> removal.reference().matcher(cell.getCellFormula()).find())
            .findFirst();
    if (user.isPresent()) {
      throw removal.stillUsedBy(
          "the formula in " + user.get().getSheet().getSheetName() + "!" + user.get().getAddress());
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
      current.fit(new XlsLayout(book.getSheetAt(currentPosition), context));
      current.writtenRange().ifPresent(range -> writtenRanges.put(currentPosition, range));
      current = null;
    }
  }

  @Override
  public void finish() {
    file.edit(this::complete);
  }

  private void complete() {
    endSheet();
    if (lastEdit != null) {
      lastEdit.accept(book);
      writtenRanges.clear();
    } else {
      changes.warnOfStaleResults(
          sheet ->
              formulasOf(sheet)
                  .mapToLong(cell -> CellAddress.key(cell.getRowIndex(), cell.getColumnIndex()))
                  .findFirst());
    }
    if (book.getNumberOfSheets() == 0) {
      throw new IllegalStateException("A workbook needs a sheet.");
    }
    context.options().family(WriteOptions.PROPERTY).forEach(file::setProperty);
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
