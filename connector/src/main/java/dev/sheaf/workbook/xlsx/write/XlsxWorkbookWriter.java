package dev.sheaf.workbook.xlsx.write;

import static java.util.Objects.requireNonNull;

import dev.sheaf.options.FileExtension;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.write.ColumnPlan;
import dev.sheaf.workbook.write.Placement;
import dev.sheaf.workbook.write.PropertyValues;
import dev.sheaf.workbook.write.SheetChanges;
import dev.sheaf.workbook.write.SheetPlan;
import dev.sheaf.workbook.write.SheetRemoval;
import dev.sheaf.workbook.write.SheetWriter;
import dev.sheaf.workbook.write.WorkbookWriter;
import dev.sheaf.workbook.xlsx.XlsxWorkbook;
import dev.sheaf.workbook.xml.XmlElement;
import dev.sheaf.workbook.zip.EntryStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes an xlsx or xlsm, from nothing or from a base, with memory that does not grow with the
 * rows.
 */
public final class XlsxWorkbookWriter implements WorkbookWriter {
  private static final Set<String> SLICER_CACHES = Set.of("slicerCache", "timelineCache");
  private static final Set<String> SLICED = Set.of("slicer", "timeline", "table", "pivotTable");

  private final ReadContext context;
  private final @Nullable Base base;
  private final BookEditor book;
  private final SheetChanges changes;
  private @Nullable SheetEditor current;
  private @Nullable SheetWriter rows;
  private boolean keepsOldResults = true;

  private record Base(OpcPackage parts, XlsxWorkbook cells) {}

  /** Starts an empty workbook. */
  public XlsxWorkbookWriter(OutputStream out, FileExtension extension, ReadContext context) {
    this.context = context;
    base = null;
    changes = new SheetChanges(null, context);
    book =
        new BookEditor(
            new PackageEditor(out, null, context),
            "xl/workbook.xml",
            extension,
            DateSystem.FROM_1900,
            context);
  }

  /** Starts from a package whose workbook is the named part. */
  public XlsxWorkbookWriter(
      OutputStream out,
      FileExtension extension,
      OpcPackage parts,
      String main,
      ReadContext context) {
    this.context = context;
    XlsxWorkbook cells = new XlsxWorkbook(parts, main, context.quiet());
    base = new Base(parts, cells);
    changes = new SheetChanges(cells, context);
    if (parts.relationships(main).isEmpty()) {
      throw context
          .place()
          .failure(
              "the workbook or template has lost the links to its sheets. Open and save it in"
                  + " Excel.");
    }
    book =
        new BookEditor(
            new PackageEditor(out, parts, context), main, extension, cells.dateSystem(), context);
    for (Sheet sheet : cells.worksheets()) {
      book.tables().load(sheet, cells.partOf(sheet));
    }
  }

  /** Notes that a later step calculates all formulas. */
  public void expectRecalculation() {
    keepsOldResults = false;
  }

  /** Fails on what this format cannot honour. */
  public static void check(SheetPlan plan, Options options) {
    PropertyValues.check(options);
    if (!options
        .family(WriteOptions.PROPERTY)
        .getOrDefault("revision", "1")
        .matches("[0-9]{1,9}")) {
      throw new IllegalArgumentException(
          "Option 'property.revision' must be a whole number in an xlsx. For other text, use"
              + " property.version.");
    }
    if (plan.tableName() != null) {
      Tables.check(plan.tableName(), plan.columns().stream().map(ColumnPlan::name).toList());
      if (options.get(WriteOptions.HEADER)
          && Math.max(0, plan.range().firstRow())
              >= Math.min(plan.range().lastRow(), CellAddress.MAX_ROWS - 1)) {
        throw new IllegalArgumentException(
            "Option 'tableName' needs a row below the header, and dataAddress leaves none. Give a"
                + " larger range.");
      }
    }
  }

  @Override
  public List<Sheet> existingSheets() {
    return changes.existing();
  }

  @Override
  public SheetWriter startSheet(SheetPlan plan) {
    Optional<Sheet> existing = changes.start(plan.name());
    endSheet();
    SheetEditor editor =
        base != null && existing.isPresent() ? edit(base, existing.get(), plan) : add(plan);
    current = editor;
    rows = editor.start();
    return rows;
  }

  private SheetEditor add(SheetPlan plan) {
    Sheet sheet = new Sheet(book.sheetCount(), plan.name(), Sheet.Visibility.VISIBLE, true);
    return new SheetEditor(
        book,
        sheet,
        book.addSheet(plan.name()),
        plan,
        Placement.inNewSheet(plan, context.options()),
        new OldSheet(book.dialect().root("worksheet"), context.place().sheet(plan.name())));
  }

  private SheetEditor edit(Base from, Sheet sheet, SheetPlan plan) {
    Placement placement =
        Placement.inExistingSheet(
            from.cells,
            sheet,
            plan,
            context,
            (table, index) ->
                book.tables()
                    .find(table.name())
                    .filter(
                        own ->
                            !own.formulaAt(own.lastDataRow(), own.area().firstColumn() + index)
                                .isEmpty())
                    .isPresent());
    String part = from.cells.partOf(sheet);
    Place place = context.place().sheet(sheet.name());
    OldSheet old = new OldSheet(from.parts.open(part, place), place, context.limits());
    if (changes.replaces()) {
      old.close();
      old = new OldSheet(emptied(sheet, part, old.root()), place);
    }
    return new SheetEditor(book, sheet, part, plan, placement, old);
  }

  /** Only the tab's colour stays, and the name by which macros know the sheet. */
  private XmlElement emptied(Sheet sheet, String part, XmlElement root) {
    if (mayFeedSlicers(part)) {
      throw context
          .place()
          .sheet(sheet.name())
          .failure(
              "the workbook's slicers may depend on this sheet, and would break if it were"
                  + " replaced. Remove them, or set ifSheetExists to append or overlay.");
    }
    book.parts().unlink(part, type -> true);
    book.tables().replace(sheet);
    root.children().removeIf(child -> !child.name().equals("sheetPr"));
    root.child("sheetPr")
        .ifPresent(properties -> properties.unset("filterMode").remove("pageSetUpPr"));
    return root;
  }

  @Override
  public void removeSheet(String name) {
    SheetRemoval removal = new SheetRemoval(existingSheets(), name, context.place());
    Base from = requireNonNull(base);
    Sheet sheet = removal.sheet();
    String part = from.cells.partOf(sheet);
    if (mayFeedSlicers(part)) {
      throw removal.stillUsedBy("a slicer");
    }
    Set<String> staying = book.removeSheet(new SheetRemover(removal, context), part);
    Optional<String> user =
        new Dependents(from.parts, staying, context.place())
            .ofSheet(removal, book.tables().forget(sheet));
    if (user.isPresent()) {
      throw removal.stillUsedBy("a formula, chart or pivot table in " + user.get());
    }
  }

  private boolean mayFeedSlicers(String part) {
    return book.linksTo(SLICER_CACHES)
        && book.parts().baseLinks(part).stream().anyMatch(link -> SLICED.contains(link.type()));
  }

  private void endSheet() {
    try (SheetEditor editor = current) {
      current = null;
      if (editor != null) {
        editor.finish(requireNonNull(rows));
      }
    }
  }

  @Override
  public void finish() {
    endSheet();
    if (book.sheetCount() == 0) {
      throw new IllegalStateException("A workbook needs a sheet.");
    }
    if (base != null && !changes.changed().isEmpty()) {
      followChanges(base);
    }
    book.finish();
  }

  /** Looks after what may depend on the sheets that were written to. */
  private void followChanges(Base from) {
    book.recalculate();
    if (book.tables().areAnyReplaced()) {
      Set<String> staying = book.parts().inUse();
      changes.changed().forEach(sheet -> staying.remove(from.cells.partOf(sheet)));
      book.tables().checkReplaced(new Dependents(from.parts, staying, context.place()));
    }
    if (keepsOldResults) {
      changes.warnOfStaleResults(sheet -> firstFormula(from, sheet));
    }
  }

  private OptionalLong firstFormula(Base from, Sheet sheet) {
    Place place = context.place().sheet(sheet.name());
    try (EntryStream stream = from.parts.open(from.cells.partOf(sheet), place)) {
      return OldSheet.firstFormula(stream, place, context.limits());
    } catch (DamagedFileException e) {
      // The sheet is copied as it is, and tells of its damage when it is read.
      return OptionalLong.empty();
    }
  }

  @Override
  public void close() {
    try {
      if (current != null) {
        current.close();
        current = null;
      }
    } finally {
      if (base != null) {
        base.cells.close();
      }
    }
  }
}
