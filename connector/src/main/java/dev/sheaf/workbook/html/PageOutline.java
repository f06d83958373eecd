package dev.sheaf.workbook.html;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.encoding.EncodedText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Which tables of a page make which sheet. It takes a pass over the file. */
final class PageOutline {
  /** A table's place: the position of its sheet, and its rows there. */
  record Placement(int sheet, int firstRow, int rows) {}

  /** Excel lists the sheets in a comment, LibreOffice as links. */
  private static final Pattern SHEET_NAME =
      Pattern.compile(
          "(?:<x:ExcelWorksheet>\\s*+<x:Name>|<a href=\"#table\\d++\">)([^<]++)<",
          Pattern.CASE_INSENSITIVE);

  private final ReadContext context;
  private final List<TableShape> open = new ArrayList<>();
  private final List<TableShape> data = new ArrayList<>();
  private final List<TableShape> layouts = new ArrayList<>();
  private final Map<Integer, Placement> placements = new HashMap<>();
  private final List<Sheet> sheets = new ArrayList<>();
  private final Set<String> takenNames = new HashSet<>();
  private int pendingTables;

  /** For each table of data, how many tables at the top of the page end before it. */
  private final Map<Integer, Integer> turns = new HashMap<>();

  private int outerTables;

  PageOutline(EncodedText text, Css css, ReadContext context) {
    this.context = context;
    PageWatch page = new PageWatch(text.openQuietly(), context);
    long parsedRows = 0;
    try (PageRows rows = new PageRows(page, context, css::addStyleSheet)) {
      for (PageRows.Row row = rows.next(); row != null; row = rows.next()) {
        parsedRows++;
        enter(row.tables());
        open.get(open.size() - 1).addRow(row.element());
        for (Element cell : row.element().children()) {
          if (cell.hasAttr("x:num")) {
            css.styleOf(cell);
          }
        }
        rows.discard(row.element());
      }
    }
    enter(List.of());
    page.check(parsedRows);
    place(
        SHEET_NAME
            .matcher(text.beginning())
            .results()
            .map(name -> Parser.unescapeEntities(name.group(1), false))
            .toList());
  }

  private void enter(List<Integer> tables) {
    for (int last = open.size() - 1;
        last >= 0 && (last >= tables.size() || open.get(last).number() != tables.get(last));
        last--) {
      TableShape ended = open.remove(last);
      if (last == 0) {
        int first = data.size();
        ended.sortInto(data, layouts);
        data.subList(first, data.size()).forEach(table -> turns.put(table.number(), outerTables));
        outerTables++;
        pendingTables = 0;
      } else if (open.get(last - 1).addNested(ended)) {
        pendingTables++;
      }
      context
          .limits()
          .sheets()
          .check((long) data.size() + layouts.size() + pendingTables, context.place());
    }
    while (open.size() < tables.size()) {
      open.add(new TableShape(tables.get(open.size())));
    }
  }

  private void place(List<String> names) {
    // An empty sheet has a name and a table too, and must not pass the name on to the next one.
    boolean namesEmptyTables =
        names.size() == outerTables && outerTables > data.size() && layouts.isEmpty();
    boolean eachIsNamed = namesEmptyTables || names.size() == data.size();
    int firstRow = 0;
    for (int at = 0; at < data.size(); at++) {
      TableShape table = data.get(at);
      while (namesEmptyTables && sheets.size() < turns.getOrDefault(table.number(), 0)) {
        addSheet(names);
      }
      placements.put(table.number(), new Placement(sheets.size(), firstRow, table.rows()));
      if (!eachIsNamed && at + 1 < data.size() && table.heads(data.get(at + 1))) {
        firstRow += table.rowsAbove(data.get(at + 1));
      } else {
        firstRow = 0;
        addSheet(names);
      }
    }
    for (TableShape table : layouts) {
      placements.put(table.number(), new Placement(sheets.size(), 0, table.rows()));
      addSheet(List.of());
    }
    while (sheets.size() < (namesEmptyTables ? names.size() : 1)) {
      addSheet(names);
    }
  }

  private void addSheet(List<String> names) {
    int position = sheets.size();
    context.limits().sheets().check(position + 1L, context.place());
    String name = position < names.size() ? names.get(position) : "Sheet" + (position + 1);
    while (!takenNames.add(name)) {
      name += "_" + (position + 1);
    }
    sheets.add(new Sheet(position, name, Sheet.Visibility.VISIBLE, true));
  }

  List<Sheet> sheets() {
    return Collections.unmodifiableList(sheets);
  }

  /** Null for a table that is empty, or is text in a cell of another. */
  @Nullable Placement placementOf(int table) {
    return placements.get(table);
  }

  int firstTableOf(Sheet sheet) {
    return placements.entrySet().stream()
        .filter(table -> table.getValue().sheet() == sheet.position())
        .mapToInt(Map.Entry::getKey)
        .min()
        .orElse(0);
  }

  long rowsOf(Sheet sheet) {
    return placements.values().stream()
        .filter(table -> table.sheet() == sheet.position())
        .mapToLong(Placement::rows)
        .sum();
  }
}
