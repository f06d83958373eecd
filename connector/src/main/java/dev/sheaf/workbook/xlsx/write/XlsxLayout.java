package dev.sheaf.workbook.xlsx.write;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Utf8Builder;
import dev.sheaf.workbook.write.SheetLayout;
import dev.sheaf.workbook.xml.XmlElement;
import dev.sheaf.workbook.zip.DeflatedContent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All of a sheet's XML but its rows: widths, panes, the filter and the like. */
final class XlsxLayout implements SheetLayout {
  private static final List<String> ORDER =
      List.of(
          ("sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection"
               + " protectedRanges scenarios autoFilter sortState dataConsolidate customSheetViews"
               + " mergeCells phoneticPr conditionalFormatting dataValidations hyperlinks"
               + " printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks"
               + " customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing"
               + " legacyDrawingHF drawingHF picture oleObjects controls webPublishItems tableParts"
               + " extLst")
              .split(" "));
  private static final double DEFAULT_WIDTH = 9;

  private final XmlElement root;

  XlsxLayout(XmlElement root) {
    this.root = root;
  }

  private Optional<XmlElement> column(int column) {
    return listed("cols")
        .filter(run -> run.count("min", 0) <= column + 1 && column < run.count("max", 0))
        .findFirst();
  }

  private Stream<XmlElement> listed(String list) {
    return root.children(list).stream().flatMap(items -> items.children().stream());
  }

  int columnStyle(int column) {
    return column(column).map(run -> run.count("style", 0)).orElse(0);
  }

  @Override
  public boolean hasChosenWidth(int column) {
    return column(column).filter(run -> run.flag("customWidth")).isPresent();
  }

  @Override
  public void widen(int column, double width) {
    XmlElement run = column(column).orElse(null);
    String present =
        run != null
            ? run.get("width")
            : root.child("sheetFormatPr").map(format -> format.get("defaultColWidth")).orElse("");
    if (width
        <= (present.matches("[0-9]+(\\.[0-9]*)?") ? Double.parseDouble(present) : DEFAULT_WIDTH)) {
      return;
    }
    List<XmlElement> runs =
        root.children("cols").stream()
            .filter(list -> list.children().contains(run))
            .findFirst()
            .orElseGet(() -> root.ensure("cols", ORDER))
            .children();
    XmlElement own = run == null ? new XmlElement(root.prefix(), "col") : run;
    if (run == null) {
      runs.add(own);
    } else {
      if (run.count("min", 0) <= column) {
        runs.add(run.copy().set("max", column));
      }
      if (run.count("max", 0) > column + 1) {
        runs.add(run.copy().set("min", column + 2));
      }
    }
    own.set("min", column + 1).set("max", column + 1).set("width", width).set("customWidth", 1);
  }

  @Override
  public void freezeThrough(int row) {
    XmlElement views = root.ensure("sheetViews", ORDER);
    XmlElement view =
        views.child("sheetView").orElseGet(() -> views.add("sheetView").set("workbookViewId", 0));
    if (view.child("pane").isEmpty()) {
      view.unset("topLeftCell").remove("selection");
      List<String> order = List.of("pane", "selection", "pivotSelection", "extLst");
      String below = CellAddress.of(row + 1, 0);
      view.ensure("pane", order)
          .set("ySplit", row + 1)
          .set("topLeftCell", below)
          .set("activePane", "bottomLeft")
          .set("state", "frozen");
      view.ensure("selection", order)
          .set("pane", "bottomLeft")
          .set("activeCell", below)
          .set("sqref", below);
    }
  }

  /** Some producers give whole columns or rows, which are closed here at the grid's edges. */
  @Override
  public Optional<CellRange> filter() {
    return root.child("autoFilter")
        .flatMap(filter -> CellRange.parseReference(filter.get("ref")))
        .map(
            range ->
                new CellRange(
                    Math.max(0, range.firstRow()),
                    Math.max(0, range.firstColumn()),
                    Math.min(range.lastRow(), CellAddress.MAX_ROWS - 1),
                    Math.min(range.lastColumn(), CellAddress.MAX_COLUMNS - 1)));
  }

  @Override
  public void addFilter(CellRange cells) {
    moveFilter(cells);
  }

  @Override
  public void moveFilter(CellRange cells) {
    root.ensure("autoFilter", ORDER).set("ref", cells.reference());
  }

  void removeFilter() {
    root.remove("autoFilter");
  }

  /**
   * Carries the conditional formats and validations that reach the end of a table on to new rows.
   */
  void extendRules(CellRange oldRows, int lastRow) {
    Stream.concat(root.children("conditionalFormatting").stream(), listed("dataValidations"))
        .filter(rule -> !rule.get("sqref").isEmpty())
        .forEach(
            rule ->
                rule.set(
                    "sqref",
                    Stream.of(rule.get("sqref").split(" "))
                        .map(
                            text ->
                                CellRange.parseReference(text)
                                    .filter(
                                        range ->
                                            range.lastRow() == oldRows.lastRow()
                                                && range.firstRow() <= oldRows.firstRow()
                                                && range.firstColumn() >= oldRows.firstColumn()
                                                && range.lastColumn() <= oldRows.lastColumn())
                                    .map(range -> range.downTo(lastRow).reference())
                                    .orElse(text))
                        .collect(Collectors.joining(" "))));
  }

  @Override
  public Optional<CellRange> mergeWithin(CellRange cells) {
    return listed("mergeCells")
        .flatMap(merge -> CellRange.parseReference(merge.get("ref")).stream())
        .filter(cells::overlaps)
        .findFirst();
  }

  void addTable(String linkId) {
    XmlElement tables = root.ensure("tableParts", ORDER);
    tables.add("tablePart").set(Dialect.of(root).linkAttribute(root), linkId);
    tables.set("count", tables.children().size());
  }

  /** Puts the layout around the rows, and so finishes the content. */
  void enclose(DeflatedContent rows, CellRange extent) {
    root.ensure("dimension", ORDER).set("ref", extent.reference());
    root.children("cols")
        .forEach(runs -> runs.children().sort(Comparator.comparingInt(run -> run.count("min", 0))));
    XmlElement data = root.ensure("sheetData", ORDER);
    int split = root.children().indexOf(data);
    Utf8Builder xml = new Utf8Builder();
    data.writeEnd(xml);
    root.children().stream().skip(split + 1L).forEach(child -> child.writeTo(xml));
    root.writeEnd(xml);
    rows.append(xml.bytes(), xml.length());
    root.writeStart(xml.clear().append(XmlElement.PROLOG));
    root.children().stream().limit(split).forEach(child -> child.writeTo(xml));
    data.writeStart(xml);
    rows.finish(Arrays.copyOf(xml.bytes(), xml.length()));
  }
}
