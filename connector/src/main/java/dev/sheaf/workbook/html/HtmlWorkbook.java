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
import dev.sheaf.workbook.encoding.TextReader;
import java.util.List;
import java.util.function.Consumer;

/** The tables of an HTML page or fragment. Nothing that the page refers to is opened. */
public final class HtmlWorkbook implements Workbook {
  private final EncodedText text;
  private final ReadContext context;
  private final CssFormats formats;
  private final PageOutline outline;
  private final Styles styles;

  public HtmlWorkbook(EncodedText text, ReadContext context) {
    this.text = text;
    this.context = context;
    NamedStyles named = new NamedStyles(context);
    formats = new CssFormats(named, context);
    outline = new PageOutline(text, formats, context);
    styles = named.build();
  }

  @Override
  public List<Sheet> sheets() {
    return outline.sheets();
  }

  @Override
  public DateSystem dateSystem() {
    return text.beginning().contains("<x:Date1904") ? DateSystem.FROM_1904 : DateSystem.FROM_1900;
  }

  @Override
  public SheetCursor open(Sheet sheet) {
    return open(sheet, text.open(), merge -> {});
  }

  @Override
  public List<CellRange> mergedRanges(Sheet sheet) {
    return Merges.collect(merges -> open(sheet, text.openQuietly(), merges), sheet, context);
  }

  private SheetCursor open(Sheet sheet, TextReader characters, Consumer<CellRange> merges) {
    PageRows rows = new PageRows(new PageWatch(characters, context), context, css -> {});
    return new HtmlCursor(
        rows, outline, sheet, formats, context.forSheet(sheet, dateSystem(), styles), merges);
  }

  @Override
  public void close() {}
}
