package dev.sheaf.workbook.html;

import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.Merges;
import dev.sheaf.workbook.NamedStyles;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.encoding.EncodedText;
import java.util.List;
import java.util.function.Consumer;

/** The tables of an HTML page or fragment. Nothing that the page refers to is opened. */
public final class HtmlWorkbook implements Workbook {
  private final DateSystem dateSystem;
  private final ReadContext context;
  private final CssFormats formats;
  private final PageOutline outline;
  private final Styles styles;
  private final RestingParsers forCells;
  private final RestingParsers forMerges;

  public HtmlWorkbook(EncodedText text, ReadContext context) {
    dateSystem =
        text.beginning().contains("<x:Date1904") ? DateSystem.FROM_1904 : DateSystem.FROM_1900;
    this.context = context;
    NamedStyles named = new NamedStyles(context);
    formats = new CssFormats(named, context);
    outline = new PageOutline(text, formats, context);
    styles = named.build();
    forCells =
        new RestingParsers(
            () -> new PageRows(new PageWatch(text.open(), context), context, css -> {}));
    forMerges =
        new RestingParsers(
            () -> new PageRows(new PageWatch(text.openQuietly(), context), context, css -> {}));
  }

  @Override
  public List<Sheet> sheets() {
    return outline.sheets();
  }

  @Override
  public DateSystem dateSystem() {
    return dateSystem;
  }

  @Override
  public SheetCursor open(Sheet sheet) {
    return open(sheet, forCells, merge -> {});
  }

  @Override
  public List<CellRange> mergedRanges(Sheet sheet) {
    return Merges.collect(merges -> open(sheet, forMerges, merges), sheet, context);
  }

  private SheetCursor open(Sheet sheet, RestingParsers parsers, Consumer<CellRange> merges) {
    return new HtmlCursor(
        parsers, outline, sheet, formats, context.forSheet(sheet, dateSystem(), styles), merges);
  }

  @Override
  public void close() {
    forCells.close();
    forMerges.close();
  }
}
