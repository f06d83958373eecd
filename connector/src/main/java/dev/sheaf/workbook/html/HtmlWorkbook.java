package dev.sheaf.workbook.html;

import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.details.Findings;
import dev.sheaf.workbook.encoding.EncodedText;
import dev.sheaf.workbook.markup.MarkupWorkbook;
import dev.sheaf.workbook.markup.NamedStyles;
import java.util.List;

/** The tables of an HTML page or fragment. Nothing that the page refers to is opened. */
public final class HtmlWorkbook extends MarkupWorkbook<PageRows> {
  private final DateSystem dateSystem;
  private final Css css;
  private final PageOutline outline;
  private final Styles styles;

  public HtmlWorkbook(EncodedText text, ReadContext context) {
    super(text, page -> new PageRows(new PageWatch(page, context), context, rules -> {}), context);
    dateSystem =
        text.beginning().contains("<x:Date1904") ? DateSystem.FROM_1904 : DateSystem.FROM_1900;
    NamedStyles named = new NamedStyles(context);
    css = new Css(named, context);
    outline = new PageOutline(text, css, context);
    styles = named.build();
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
  protected Styles styles() {
    return styles;
  }

  @Override
  protected int startOf(Sheet sheet) {
    return outline.firstTableOf(sheet);
  }

  @Override
  protected SheetCursor rows(PageRows page, Sheet sheet, SheetContext shared, Findings findings) {
    return new HtmlCursor(page, outline, sheet, css, shared, findings);
  }
}
