package dev.sheaf.workbook.markup;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.details.Findings;
import dev.sheaf.workbook.details.NotedCursor;
import dev.sheaf.workbook.details.Notes;
import dev.sheaf.workbook.encoding.EncodedText;
import dev.sheaf.workbook.encoding.TextReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** A workbook that states merges, comments and links among its cells, so that each costs a pass. */
public abstract class MarkupWorkbook<P extends SheetParser> implements Workbook {
  private final ReadContext context;
  private final long fileBytes;
  private final RestingParsers<P> forCells;

  /** These do not warn, since the pass that gives the cells does. */
  private final RestingParsers<P> forFindings;

  /**
   * @param parsers starts a parser at the top of the text
   */
  protected MarkupWorkbook(EncodedText text, Function<TextReader, P> parsers, ReadContext context) {
    this.context = context;
    fileBytes = text.storedBytes();
    forCells = new RestingParsers<>(() -> parsers.apply(text.open()));
    forFindings = new RestingParsers<>(() -> parsers.apply(text.openQuietly()));
  }

  protected abstract Styles styles();

  /** What {@link SheetParser#entered} gives just before a sheet. */
  protected abstract int startOf(Sheet sheet);

  /** Takes a parser that stands anywhere before the sheet. */
  protected abstract SheetCursor rows(
      P parser, Sheet sheet, SheetContext shared, Findings findings);

  @Override
  public final SheetCursor open(Sheet sheet) {
    return pass(sheet, forCells, Findings.NONE, context);
  }

  @Override
  public final DetailCursor open(Sheet sheet, Set<Detail> wanted) {
    Notes notes = new Notes(wanted, context);
    if (!wanted.isEmpty()) {
      search(sheet, notes);
    }
    return new NotedCursor(notes).over(findings -> pass(sheet, forCells, findings, context));
  }

  @Override
  public final List<CellRange> mergedRanges(Sheet sheet) {
    List<CellRange> ranges = new ArrayList<>();
    Budget budget = new Budget(context.limits().textBytes(), context.place().sheet(sheet.name()));
    search(
        sheet,
        new Findings() {
          @Override
          public void merge(CellRange cells) {
            budget.spend(Long.BYTES);
            ranges.add(cells);
          }
        });
    return ranges;
  }

  private void search(Sheet sheet, Findings findings) {
    try (SheetCursor cursor = pass(sheet, forFindings, findings, context.quiet())) {
      while (cursor.next() != null) {
        // Only the findings are wanted.
      }
    }
  }

  private SheetCursor pass(
      Sheet sheet, RestingParsers<P> parsers, Findings findings, ReadContext reading) {
    SheetContext shared = reading.forSheet(sheet, dateSystem(), styles());
    return parsers.lend(startOf(sheet), parser -> rows(parser, sheet, shared, findings));
  }

  /** Finding any sheet takes a pass over them all. */
  @Override
  public final long sharedBytes() {
    return fileBytes;
  }

  @Override
  public final void close() {
    forCells.close();
    forFindings.close();
  }
}
