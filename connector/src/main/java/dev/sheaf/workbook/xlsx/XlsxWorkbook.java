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
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.details.Fills;
import dev.sheaf.workbook.details.Notes;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.opc.ZippedWorkbook;
import dev.sheaf.workbook.xml.XmlReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An xlsx, xlsm or template, transitional or strict. */
public final class XlsxWorkbook extends ZippedWorkbook {
  private final Lanes lanes;
  private final WorkbookPart book;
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
    super(
        parts,
        mainPart,
        context,
        (stream, place) -> new StringItems(stream, place, context.limits(), lanes));
    this.lanes = lanes;
    book = new WorkbookPart(parts, links, context);
  }

  @Override
  public DateSystem dateSystem() {
    return book.dateSystem();
  }

  @Override
  protected Styles readStyles(String part) {
    return StylesPart.read(parts, part, context);
  }

  @Override
  public SheetCursor open(Sheet sheet) {
    return open(sheet, context.warnings(), SheetListener.NONE);
  }

  @Override
  public DetailCursor open(Sheet sheet, Set<Detail> wanted) {
    if (fills == null && wanted.contains(Detail.FILL)) {
      fills = FillsPart.read(parts, links, context);
    }
    Notes notes = new Notes(wanted, context);
    new SheetComments(parts, partOf(sheet), notes, context).read();
    if (wanted.contains(Detail.LINK)) {
      readLinks(sheet, notes);
    }
    XlsxDetails details = new XlsxDetails(notes, wanted.contains(Detail.FILL) ? fills : null);
    return details.over(unused -> open(sheet, context.warnings(), details));
  }

  private SheetCursor open(Sheet sheet, Warnings warnings, SheetListener listener) {
    SheetContext shared = contextOf(sheet, warnings);
    CellDecoder decoder =
        new CellDecoder(
            shared,
            book.recalculatesOnLoad() && !context.options().get(ReadOptions.EVALUATE_FORMULAS));
    return new XlsxCursor(
        openPart(sheet), shared, decoder, strings, context.limits(), lanes, listener);
  }

  private void readLinks(Sheet sheet, Notes notes) {
    Map<String, String> targets = parts.hyperlinkTargets(partOf(sheet), notes.memory());
    forEachListed(
        sheet,
        "hyperlink",
        xml ->
            CellRange.parseReference(xml.attributeText("ref"))
                .ifPresent(
                    cells ->
                        notes.link(
                            cells,
                            targets.getOrDefault(xml.prefixedAttribute("id"), ""),
                            XlsxText.unescape(xml.attributeText("location")))));
  }

  @Override
  public List<CellRange> mergedRanges(Sheet sheet) {
    List<CellRange> merges = new ArrayList<>();
    Budget budget = new Budget(context.limits().textBytes(), placeOf(sheet));
    forEachListed(
        sheet,
        "mergeCell",
        xml ->
            CellRange.parseReference(budget.keep(xml.attributeText("ref"))).ifPresent(merges::add));
    return merges;
  }

  /**
   * Visits the entries of a list that follows the rows. The fast lane is the quickest way past
   * those.
   */
  private void forEachListed(Sheet sheet, String entry, Consumer<XmlReader> visitor) {
    SheetListener lists =
        new SheetListener() {
          @Override
          public void besideRows(XmlReader xml) {
            xml.forEach(entry, () -> visitor.accept(xml));
          }
        };
    try (SheetCursor cursor = open(sheet, new Warnings(), lists)) {
      while (cursor.next() != null) {
        // Only the lists are wanted.
      }
    }
  }

  @Override
  public List<NamedFormula> namedFormulas() {
    return new NamedParts(parts, links, context).namedFormulas();
  }

  @Override
  public List<DefinedName> definedNames() {
    return new NamedParts(parts, links, context).definedNames();
  }

  @Override
  public List<NamedTable> tables() {
    return new NamedParts(parts, links, context).tables();
  }

  @Override
  public Optional<CellRange> writtenRange(Sheet sheet) {
    return parts.zip().find(partOf(sheet)).flatMap(WrittenMark::on);
  }
}
