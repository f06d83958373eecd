package dev.sheaf.workbook.xlsx;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.DefinedName;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.NamedFormula;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.details.Fills;
import dev.sheaf.workbook.details.Notes;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.opc.SharedStringsPart;
import dev.sheaf.workbook.xml.XmlReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An xlsx, xlsm or template, transitional or strict. Parts are opened only when a read needs them.
 */
public final class XlsxWorkbook implements Workbook {
  private final OpcPackage parts;

  private final ReadContext context;
  private final Lanes lanes;
  private final WorkbookPart book;
  private final SharedStringsPart strings;
  private @Nullable Styles styles;
  private @Nullable Fills fills;

  public XlsxWorkbook(OpcPackage parts, String mainPart, ReadContext context) {
    this(
        parts,
        mainPart,
        context,
        context.options().get(ReadOptions.INCLUDE_PHONETIC_RUNS)
            ? Lanes.WITH_PHONETIC_RUNS
            : Lanes.DEFAULT);
  }

  XlsxWorkbook(OpcPackage parts, String mainPart, ReadContext context, Lanes lanes) {
    this.parts = parts;

    this.context = context;
    this.lanes = lanes;
    book = new WorkbookPart(parts, mainPart, context);
    strings =
        new SharedStringsPart(
            parts,
            book.partOfType("sharedStrings"),
            context,
            (stream, place) -> new StringItems(stream, place, context.limits(), lanes));
  }

  @Override
  public List<Sheet> sheets() {
    return book.sheets();
  }

  @Override
  public DateSystem dateSystem() {
    return book.dateSystem();
  }

  @Override
  public DetailCursor open(Sheet sheet, Set<Detail> wanted) {
    if (fills == null && wanted.contains(Detail.FILL)) {
      fills = FillsPart.read(parts, book, context);
    }
    Notes notes = new Notes(wanted, context);
    new SheetNotes(parts, book.partOf(sheet), notes, context).read();
    XlsxDetails details = new XlsxDetails(notes, wanted.contains(Detail.FILL) ? fills : null);
    return details.over(
        unused -> open(sheet, context.warnings(), xml -> {}).reportingTo(details.listener()));
  }

  @Override
  public List<NamedFormula> namedFormulas() {
    return new NamedParts(parts, book, context).namedFormulas();
  }

  @Override
  public SheetCursor open(Sheet sheet) {
    return open(sheet, context.warnings(), xml -> {});
  }

  @Override
  public List<CellRange> mergedRanges(Sheet sheet) {
    List<CellRange> merges = new ArrayList<>();
    Budget budget = new Budget(context.limits().textBytes(), context.place().sheet(sheet.name()));
    // They stand after the rows, and the fast lane is the quickest way past those.
    Consumer<XmlReader> collect =
        xml ->
            xml.forEach(
                "mergeCell",
                () ->
                    CellRange.parseReference(budget.keep(xml.attributeText("ref")))
                        .ifPresent(merges::add));
    try (SheetCursor cursor = open(sheet, new Warnings(), collect)) {
      for (SheetRow row = cursor.next(); row != null; ) {
        row = cursor.next();
      }
    }
    return merges;
  }

  @Override
  public List<DefinedName> definedNames() {
    return new NamedParts(parts, book, context).definedNames();
  }

  @Override
  public Optional<CellRange> writtenRange(Sheet sheet) {
    return parts.zip().find(partOf(sheet)).flatMap(WrittenMark::on);
  }

  /** The name of a sheet's part in the package. */
  public String partOf(Sheet sheet) {
    return book.partOf(sheet);
  }

  @Override
  public List<NamedTable> tables() {
    return new NamedParts(parts, book, context).tables();
  }

  private XlsxCursor open(Sheet sheet, Warnings warnings, Consumer<XmlReader> afterRows) {
    if (styles == null) {
      styles = readStyles();
    }
    Place place = context.place().sheet(sheet.name());
    SheetContext shared = new SheetContext(place, dateSystem(), styles, strings, warnings);
    CellDecoder decoder =
        new CellDecoder(
            shared,
            book.recalculatesOnLoad() && !context.options().get(ReadOptions.EVALUATE_FORMULAS));
    return new XlsxCursor(
        parts.open(book.partOf(sheet), place),
        shared,
        decoder,
        strings,
        context.limits(),
        lanes,
        afterRows);
  }

  private Styles readStyles() {
    return book.stylesPart().map(name -> StylesPart.read(parts, name, context)).orElse(Styles.NONE);
  }

  @Override
  public long sharedBytes() {
    return strings.storedBytes();
  }

  @Override
  public void close() {
    strings.close();
  }
}
