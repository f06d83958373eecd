package dev.sheaf.workbook.xlsx.write;

import dev.sheaf.options.FileExtension;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.xlsx.XlsxText;
import dev.sheaf.workbook.xml.XmlElement;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The workbook part, and what all sheets share. */
final class BookEditor {
  private static final List<String> ORDER =
      List.of(
          "fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups externalReferences definedNames calcPr oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes webPublishing fileRecoveryPr webPublishObjects extLst"
              .split(" "));
  private static final String FILTER_NAME = "_xlnm._FilterDatabase";
  private static final Set<String> MACRO_LINKS =
      Set.of("vbaProject", "xlMacrosheet", "xlIntlMacrosheet");

  private final PackageEditor parts;
  private final String part;
  private final ReadContext context;
  private final DateSystem dates;
  private final XmlElement root;
  private final Dialect dialect;
  private final StyleBook styles;
  private final Tables tables;

  BookEditor(
      PackageEditor parts,
      String part,
      FileExtension extension,
      DateSystem dates,
      ReadContext context) {
    this.parts = parts;
    this.part = part;
    this.dates = dates;
    this.context = context;
    root = parts.edit(part, () -> Dialect.TRANSITIONAL.root("workbook"));
    dialect = Dialect.of(root);
    if (extension != FileExtension.XLSM && linksTo(MACRO_LINKS)) {
      throw context
          .place()
          .failure(
              "the workbook or template has macros, which an xlsx cannot hold. Write to a name that"
                  + " ends in .xlsm, or set fileExtension=xlsm for a folder.");
    }
    parts.declare(
        part,
        extension == FileExtension.XLSM
            ? "application/vnd.ms-excel.sheet.macroEnabled.main+xml"
            : Dialect.contentType("sheet.main"));
    if (parts.basePart("", "officeDocument").isEmpty()) {
      parts.link("", dialect.linkType("officeDocument"), part);
    }
    // A sheet's view refers to one of the workbook.
    XmlElement views = root.ensure("bookViews", ORDER);
    if (views.children().isEmpty()) {
      views.add("workbookView");
    }
    styles = openStyles(parts, part, dialect, context);
    tables = new Tables(parts, context);
  }

  private static StyleBook openStyles(
      PackageEditor parts, String owner, Dialect dialect, ReadContext context) {
    Optional<String> linked = parts.basePart(owner, "styles");
    String name = linked.orElse(OpcPackage.resolve(owner, "styles.xml"));
    if (linked.isEmpty()) {
      parts.link(owner, dialect.linkType("styles"), name);
    }
    parts.declare(name, Dialect.contentType("styles"));
    XmlElement sheet = parts.read(name).orElseGet(() -> dialect.root("styleSheet"));
    return new StyleBook(sheet, context.place(), () -> parts.put(name, sheet));
  }

  boolean linksTo(Set<String> types) {
    return parts.baseLinks(part).stream().anyMatch(link -> types.contains(link.type()));
  }

  PackageEditor parts() {
    return parts;
  }

  ReadContext context() {
    return context;
  }

  DateSystem dates() {
    return dates;
  }

  Dialect dialect() {
    return dialect;
  }

  StyleBook styles() {
    return styles;
  }

  Tables tables() {
    return tables;
  }

  int sheetCount() {
    return root.ensure("sheets", ORDER).children("sheet").size();
  }

  /** Adds a last tab, and returns the name of its part. */
  String addSheet(String name) {
    String sheetPart = parts.claim(OpcPackage.resolve(part, "worksheets/sheet"));
    parts.declare(sheetPart, Dialect.contentType("worksheet"));
    XmlElement sheets = root.ensure("sheets", ORDER);
    int id =
        sheets.children().stream().mapToInt(sheet -> sheet.count("sheetId", 0)).max().orElse(0) + 1;
    sheets
        .add("sheet")
        .set("name", XlsxText.escape(name))
        .set("sheetId", id)
        .set(
            dialect.linkAttribute(root),
            parts.link(part, dialect.linkType("worksheet"), sheetPart));
    return sheetPart;
  }

  /** Returns the other parts that stay. */
  Set<String> removeSheet(SheetRemover remover, String sheetPart) {
    remover.removeTab(root);
    recalculate();
    parts.unlinkPart(part, sheetPart);
    Set<String> staying = parts.inUse();
    staying.remove(part);
    return staying;
  }

  List<String> definedNames() {
    return root.children("definedNames").stream()
        .flatMap(names -> names.children().stream())
        .map(name -> name.get("name"))
        .toList();
  }

  /** Excel keeps the range of a sheet's filter under a hidden name as well. */
  void nameFilter(Sheet sheet, Optional<CellRange> filter) {
    XmlElement names = root.ensure("definedNames", ORDER);
    names
        .children()
        .removeIf(
            name ->
                name.get("name").matches("(?i)(_xlnm\\.)?_FilterDatabase")
                    && name.count("localSheetId", -1) == sheet.position());
    filter.ifPresent(
        range ->
            names
                .add("definedName")
                .set("name", FILTER_NAME)
                .set("localSheetId", sheet.position())
                .set("hidden", 1)
                .setText(
                    "'"
                        + XlsxText.escape(sheet.name()).replace("'", "''")
                        + "'!"
                        + range.reference().replaceAll("[A-Z]+|[0-9]+", "\\$$0")));
    if (names.children().isEmpty()) {
      root.remove("definedNames");
    }
  }

  /**
   * Cells have changed: the order of calculation may name formulas that are gone, and results are
   * stale.
   */
  void recalculate() {
    parts.unlink(part, "calcChain"::equals);
    root.ensure("calcPr", ORDER).set("fullCalcOnLoad", 1);
  }

  void finish() {
    tables.finish();
    context
        .options()
        .family(WriteOptions.PROPERTY)
        .forEach(new DocumentProperties(parts, dialect)::set);
    if (parts.basePart("", "origin").isPresent()) {
      parts.unlink("", "origin"::equals);
      context
          .warnings()
          .add(
              "digital signatures removed",
              () ->
                  context.place()
                      + ": the workbook's digital signature cannot hold after a change, and is"
                      + " removed. Sign it again.");
    }
    parts.finish();
  }
}
