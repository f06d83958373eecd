package dev.sheaf.workbook.xlsb;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.DefinedName;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.details.Fills;
import dev.sheaf.workbook.details.Findings;
import dev.sheaf.workbook.details.NotedCursor;
import dev.sheaf.workbook.details.Notes;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.opc.ZippedWorkbook;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A binary workbook of Excel 2007 or later. */
public final class XlsbWorkbook extends ZippedWorkbook {
  private static final int END_BOOK = 132;
  private static final int PROPERTIES = 153;
  private static final int TAB = 156;
  private static final int MERGED_RANGE = 176;

  private static final int DATES_FROM_1904 = 1;
  private static final int TAB_TEXTS_AT = 8;

  /** What a merged range is charged against the limit on retained bytes. */
  private static final int RANGE_BYTES = 4;

  private DateSystem dateSystem = DateSystem.FROM_1900;

  private @Nullable Fills fills;

  public XlsbWorkbook(OpcPackage parts, String mainPart, ReadContext context) {
    super(
        parts,
        mainPart,
        context,
        (stream, place) -> new XlsbStrings(stream, place, context.limits()));
    PartRecords.forEach(parts, mainPart, END_BOOK, context, this::take);
  }

  private void take(PartRecords record) {
    if (record.id() == TAB) {
      addTab(record);
    } else if (record.id() == PROPERTIES && (record.byteAt(0) & DATES_FROM_1904) != 0) {
      dateSystem = DateSystem.FROM_1904;
    }
  }

  private void addTab(PartRecords record) {
    Sheet.Visibility visibility = Sheet.Visibility.ofCode(record.intAt(0));
    // The betas of Excel 2007 have one more field in front of the texts.
    int at =
        textsFillRecord(record, TAB_TEXTS_AT + Integer.BYTES)
                && !textsFillRecord(record, TAB_TEXTS_AT)
            ? TAB_TEXTS_AT + Integer.BYTES
            : TAB_TEXTS_AT;
    links.addSheet(record.stringAt(record.afterText(at)), visibility, record.stringAt(at));
  }

  private static boolean textsFillRecord(PartRecords record, int at) {
    long second = record.endOfText(at);
    return second + Integer.BYTES <= record.length()
        && record.endOfText((int) second) == record.length();
  }

  @Override
  protected Styles readStyles(String part) {
    return XlsbStyles.formats(parts, part, context);
  }

  @Override
  public DateSystem dateSystem() {
    return dateSystem;
  }

  @Override
  public SheetCursor open(Sheet sheet) {
    return open(sheet, Findings.NONE, null);
  }

  @Override
  public DetailCursor open(Sheet sheet, Set<Detail> wanted) {
    if (fills == null && wanted.contains(Detail.FILL)) {
      fills = XlsbStyles.fills(parts, links, context);
    }
    Notes notes = new Notes(wanted, context);
    new XlsbNotes(parts, partOf(sheet), notes, context).read();
    return new NotedCursor(notes)
        .over(findings -> open(sheet, findings, wanted.contains(Detail.FILL) ? fills : null));
  }

  private SheetCursor open(Sheet sheet, Findings findings, @Nullable Fills wantedFills) {
    SheetContext shared = contextOf(sheet, context.warnings());
    return new XlsbCursor(
        recordsOf(sheet), shared, strings, context.limits(), findings, wantedFills);
  }

  @Override
  public List<CellRange> mergedRanges(Sheet sheet) {
    List<CellRange> ranges = new ArrayList<>();
    Budget budget = new Budget(context.limits().textBytes(), placeOf(sheet));
    try (PartRecords record = recordsOf(sheet)) {
      while (record.next()) {
        if (record.id() == MERGED_RANGE) {
          budget.spend(RANGE_BYTES);
          record.rangeAt(0).ifPresent(ranges::add);
        }
      }
    }
    return ranges;
  }

  @Override
  public List<DefinedName> definedNames() {
    XlsbNames names = new XlsbNames(sheets(), context);
    PartRecords.forEach(parts, links.workbookPart(), END_BOOK, context, names::take);
    return names.names();
  }

  @Override
  public List<NamedTable> tables() {
    XlsbTables tables = new XlsbTables(parts, context);
    worksheets().forEach(sheet -> tables.addThoseOf(sheet, partOf(sheet)));
    return tables.tables();
  }

  private PartRecords recordsOf(Sheet sheet) {
    return new PartRecords(openPart(sheet), XlsbCursor.END_SHEET, placeOf(sheet), context.limits());
  }
}
