package dev.sheaf.workbook.html;

import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.StoredNumbers;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.details.Findings;
import dev.sheaf.workbook.markup.NamedStyles;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The rows of the tables that make one sheet. */
final class HtmlCursor implements SheetCursor {
  private static final Pattern HIDDEN =
      Pattern.compile("display\\s*+:\\s*+none", Pattern.CASE_INSENSITIVE);

  /** {@code ="007"} is how exporters keep Excel from dropping the zeros. */
  private static final Pattern TEXT_FORMULA = Pattern.compile("^=\"([^\"]*+)\"\\z");

  /** A foot may stand before the body in the file. A longer one than this stays where it is. */
  private static final int MOST_FOOT_ROWS = 16;

  private final PageRows page;
  private final PageOutline outline;
  private final int sheet;
  private final SheetContext context;
  private final Css css;
  private final Findings findings;
  private final CellDetails details;
  private final Spans spans;
  private final SheetRow row;
  private final Deque<PageRows.Row> foot = new ArrayDeque<>();
  private final Deque<PageRows.Row> ready = new ArrayDeque<>();

  private long rowsLeft;
  private int rowsLeftInTable;
  private int index;

  private @Nullable Element section;

  HtmlCursor(
      PageRows page,
      PageOutline outline,
      Sheet sheet,
      Css css,
      SheetContext context,
      Findings findings) {
    this.page = page;
    this.outline = outline;
    this.sheet = sheet.position();
    this.context = context;
    this.css = css;
    this.findings = findings;
    details = new CellDetails(css, findings);
    spans = new Spans(findings::merge, context.place());
    row = new SheetRow(context);
    rowsLeft = outline.rowsOf(sheet);
  }

  @Override
  public @Nullable SheetRow next() {
    while (!ready.isEmpty() || rowsLeft > 0) {
      if (ready.isEmpty()) {
        pull();
      } else if (fill(ready.remove())) {
        return row;
      }
    }
    spans.endSection();
    return null;
  }

  private void pull() {
    PageRows.Row next = Objects.requireNonNull(page.next(), "the file changed while it was read");
    PageOutline.Placement table = outline.placementOf(next.table());
    if (table != null
        || next.tables().stream().allMatch(outer -> outline.placementOf(outer) == null)) {
      page.discard(next.element());
    }
    if (table == null || table.sheet() != sheet) {
      return;
    }
    if (rowsLeftInTable == 0) {
      rowsLeftInTable = table.rows();
      index = table.firstRow();
    }
    rowsLeft--;
    rowsLeftInTable--;
    (next.section().nameIs("tfoot") ? foot : ready).add(next);
    if (rowsLeftInTable == 0 || foot.size() > MOST_FOOT_ROWS) {
      ready.addAll(foot);
      foot.clear();
    }
  }

  private boolean fill(PageRows.Row source) {
    if (!source.section().equals(section)) {
      spans.endSection();
      section = source.section();
    }
    Element element = source.element();
    spans.startRow(index);
    row.start(index++, element.hasAttr("hidden") || HIDDEN.matcher(element.attr("style")).find());
    findings.row(row.index(), row.isHidden());
    for (Element cell : element.children()) {
      if (ShownText.isCell(cell)) {
        int column = spans.place(cell);
        int filled = row.size();
        add(cell, column);
        details.report(cell, source, row.index(), column, row.size() > filled);
      }
    }
    return row.size() > 0;
  }

  /** Excel's attributes state a type, and the value too where it differs from what is shown. */
  private void add(Element cell, int column) {
    String shown = ShownText.of(cell);
    if (cell.firstElementChild() != null) {
      ShownText.strayTag(cell).ifPresent(tag -> warnOfStrayTag(tag, column));
    }
    if (cell.hasAttr("x:num")) {
      double number = StoredNumbers.parse(Utf8.of(stated(cell, "x:num", shown)));
      if (!Double.isNaN(number)) {
        row.addNumber(column, css.styleOf(cell), number);
        if (cell.hasAttr("x:fmla")) {
          row.markResult(column);
        }
        return;
      }
    }
    String truth = cell.hasAttr("x:bool") ? stated(cell, "x:bool", shown) : "";
    if (truth.equalsIgnoreCase("true") || truth.equalsIgnoreCase("false")) {
      row.addBoolean(column, NamedStyles.GENERAL, truth.equalsIgnoreCase("true"));
    } else if (cell.hasAttr("x:err")) {
      row.addError(column, NamedStyles.GENERAL, Utf8.of(stated(cell, "x:err", shown)));
    } else {
      addText(cell, column, shown);
    }
  }

  private void addText(Element cell, int column, String shown) {
    String text = stated(cell, "x:str", shown);

    if (text.startsWith("'") && !shown.startsWith("'")) {
      row.addText(column, NamedStyles.GENERAL, text.substring(1));
    } else if (!text.isEmpty()) {
      row.addText(
          column,
          NamedStyles.GENERAL,
          text.startsWith("=") ? TEXT_FORMULA.matcher(text).replaceFirst("$1") : text);
    } else if (cell.hasAttr("x:fmla") && !cell.hasAttr("x:str")) {
      row.addUncalculated(column, NamedStyles.GENERAL);
    }
  }

  private void warnOfStrayTag(Element tag, int column) {
    context
        .warnings()
        .add(
            "cells with unknown tags",
            () ->
                context.place().cell(row.index(), column)
                    + ": <"
                    + tag.tagName()
                    + "> is taken for a tag and left out, as in a browser. If it is part of the"
                    + " value, have the exporter escape it.");
  }

  private static String stated(Element cell, String attribute, String shown) {
    String value = cell.attr(attribute);
    return value.isEmpty() ? shown : value;
  }

  @Override
  public void close() {}
}
