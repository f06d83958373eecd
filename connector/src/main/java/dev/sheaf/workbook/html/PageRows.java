package dev.sheaf.workbook.html;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.markup.SheetParser;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;

/**
 * The rows of all tables of a page, each as soon as it is complete: those of a nested table come
 * before the row that holds them. Tables have the same numbers in every pass.
 */
final class PageRows implements SheetParser, AutoCloseable {
  /** A row, and the numbers of the tables that it lies in, from the outermost to its own. */
  record Row(Element element, Element section, List<Integer> tables) {
    int table() {
      return tables.get(tables.size() - 1);
    }
  }

  private static final int BYTES_PER_ELEMENT = 64;

  private final PageWatch page;
  private final ReadContext context;
  private final Consumer<String> styleSheets;
  private final StreamParser parser;
  private final Iterator<Element> elements;
  private List<Element> openTables = List.of();
  private List<Integer> numbers = List.of();
  private int tableCount;

  PageRows(PageWatch page, ReadContext context, Consumer<String> styleSheets) {
    this.page = page;
    this.context = context;
    this.styleSheets = styleSheets;
    // At its own limit the parser flattens the page in silence, so that lies beyond ours.
    int depth = (int) Math.min(context.limits().depth().most(), Integer.MAX_VALUE - 8) + 8;
    parser = new StreamParser(Parser.htmlParser().setMaxDepth(depth)).parse(page, "");
    elements = parser.iterator();
  }

  @Nullable Row next() {
    while (elements.hasNext()) {
      Element element = elements.next();
      page.hold(BYTES_PER_ELEMENT);
      Element parent = element.parent();
      if (parent == null) {
        continue;
      }
      List<Element> tables = tablesAround(element);
      if (element.nameIs("tr") && !tables.isEmpty()) {
        return new Row(element, parent, number(tables));
      }
      if (element.nameIs("style")) {
        styleSheets.accept(element.data());
      }
      if (tables.isEmpty() && !parent.nameIs("html") && !element.nameIs("html")) {
        discard(element);
      }
    }
    return null;
  }

  @Override
  public int entered() {
    return tableCount;
  }

  /** Frees an element. A row that is not discarded becomes text of the cell that holds it. */
  void discard(Element element) {
    Node before = element.previousSibling();
    while (before != null && !(before instanceof Element)) {
      before.remove();
      before = element.previousSibling();
    }
    element.remove();
    page.release();
  }

  private List<Element> tablesAround(Element element) {
    List<Element> tables = new ArrayList<>(2);
    int depth = 0;
    for (Element outer = element.parent(); outer != null; outer = outer.parent()) {
      depth++;
      if (outer.nameIs("table")) {
        tables.add(0, outer);
      }
    }
    context.limits().depth().check(depth, context.place());
    return tables;
  }

  private List<Integer> number(List<Element> tables) {
    if (!tables.equals(openTables)) {
      List<Integer> renumbered = new ArrayList<>();
      for (int level = 0; level < tables.size(); level++) {
        boolean known =
            level < openTables.size() && openTables.get(level).equals(tables.get(level));
        renumbered.add(known ? numbers.get(level) : Integer.valueOf(tableCount++));
      }
      numbers = renumbered;
      openTables = tables;
    }
    return numbers;
  }

  @Override
  public void close() {
    parser.close();
  }
}
