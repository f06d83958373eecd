package dev.sheaf.workbook.xlsx.write;

import static java.util.Objects.requireNonNull;

import dev.sheaf.options.FileExtension;
import dev.sheaf.options.IfSheetExists;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.write.ColumnPlan;
import dev.sheaf.workbook.write.Placement;
import dev.sheaf.workbook.write.PropertyValues;
import dev.sheaf.workbook.write.SheetPlan;
import dev.sheaf.workbook.write.SheetRemoval;
import dev.sheaf.workbook.write.SheetWriter;
import dev.sheaf.workbook.write.WorkbookWriter;
import dev.sheaf.workbook.xlsx.XlsxWorkbook;
import dev.sheaf.workbook.xml.XmlElement;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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
  private final Set<String> started = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private @Nullable SheetEditor current;

  private record Base(OpcPackage parts, XlsxWorkbook cells) {}

  /** Starts an empty workbook. */
  public XlsxWorkbookWriter(OutputStream out, FileExtension extension, ReadContext context) {
    this.context = context;
    base = null;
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

  /** Fails on what this format cannot honour. */
  public static void check(SheetPlan plan, Options options) {
    PropertyValues.check(options);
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
    return base == null ? List.of() : base.cells.sheets();
  }

  @Override
  public SheetWriter startSheet(SheetPlan plan) {
    if (!started.add(plan.name())) {
      throw new IllegalArgumentException("The sheet " + plan.name() + " was already written.");
    }
    endSheet();
    Optional<Sheet> existing =
        existingSheets().stream()
            .filter(sheet -> sheet.name().equalsIgnoreCase(plan.name()))
            .findFirst();
    SheetEditor editor =
        base != null && existing.isPresent() ? edit(base, existing.get(), plan) : add(plan);
    current = editor;
    editor.start();
    return editor;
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
    if (context.options().get(WriteOptions.IF_SHEET_EXISTS) == IfSheetExists.REPLACE) {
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
    book.tables().forget(sheet);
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
    List<String> tables =
        from.cells.tables().stream()
            .filter(table -> table.area().sheet().equals(sheet))
            .map(NamedTable::name)
            .toList();
    book.tables().forget(sheet);
    SheetRemover remover = new SheetRemover(removal, context);
    remover.checkUnused(from.parts, book.removeSheet(remover, part), tables);
  }

  private boolean mayFeedSlicers(String part) {
    return book.linksTo(SLICER_CACHES)
        && book.parts().baseLinks(part).stream().anyMatch(link -> SLICED.contains(link.type()));
  }

  private void endSheet() {
    try (SheetEditor editor = current) {
      current = null;
      if (editor != null) {
        editor.finish();
      }
    }
  }

  @Override
  public void finish() {
    endSheet();
    if (book.sheetCount() == 0) {
      throw new IllegalStateException("A workbook needs a sheet.");
    }
    if (existingSheets().stream().anyMatch(sheet -> started.contains(sheet.name()))) {
      book.recalculate();
    }
    book.finish();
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
