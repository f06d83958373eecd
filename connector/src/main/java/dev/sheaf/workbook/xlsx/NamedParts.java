package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DefinedName;
import dev.sheaf.workbook.NamedFormula;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.opc.Relationship;
import dev.sheaf.workbook.opc.WorkbookLinks;
import dev.sheaf.workbook.xml.XmlReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An xlsx's defined names and tables. Most reads need neither, so they are read on demand. */
final class NamedParts {
  private static final Pattern REFERENCE =
      Pattern.compile("=?(?:'((?:[^']|'')++)'|([^'!(),]++))!([$A-Za-z0-9:]++)");

  private final OpcPackage parts;
  private final WorkbookLinks links;
  private final Budget budget;

  NamedParts(OpcPackage parts, WorkbookLinks links, ReadContext context) {
    this.parts = parts;
    this.links = links;
    budget = new Budget(context.limits().textBytes(), context.place());
  }

  List<NamedFormula> namedFormulas() {
    List<NamedFormula> found = new ArrayList<>();
    parts.readXml(
        links.workbookPart(),
        xml ->
            xml.forEach(
                "definedNames",
                () -> xml.forEach("definedName", () -> found.add(namedFormula(xml)))));
    return found;
  }

  private NamedFormula namedFormula(XmlReader xml) {
    return new NamedFormula(
        budget.keep(XlsxText.unescape(xml.attributeText("name"))),
        xml.count("localSheetId", NamedFormula.GLOBAL),
        budget.keep(XlsxText.unescape(xml.text().toString())));
  }

  List<DefinedName> definedNames() {
    return namedFormulas().stream().map(this::definedName).toList();
  }

  private DefinedName definedName(NamedFormula named) {
    boolean isLocal = named.scope() != NamedFormula.GLOBAL && named.scope() < links.sheets().size();
    return new DefinedName(
        named.name().replaceFirst("^_xlnm\\.", ""),
        isLocal ? links.sheets().get(named.scope()) : null,
        area(named.text().strip()));
  }

  private @Nullable Area area(String formula) {
    Matcher reference = REFERENCE.matcher(formula);
    if (!reference.matches()) {
      return null;
    }
    String name =
        reference.group(1) == null ? reference.group(2) : reference.group(1).replace("''", "'");
    return links.sheets().stream()
        .filter(sheet -> sheet.name().equalsIgnoreCase(name))
        .findFirst()
        .flatMap(
            sheet ->
                CellRange.parseReference(reference.group(3)).map(range -> new Area(sheet, range)))
        .orElse(null);
  }

  List<NamedTable> tables() {
    List<NamedTable> tables = new ArrayList<>();
    for (Sheet sheet : links.sheets()) {
      for (Relationship link : parts.relationships(links.partOf(sheet))) {
        if (link.type().equals("table") && parts.has(link.part())) {
          parts.readXml(link.part(), xml -> table(xml, sheet).ifPresent(tables::add));
        }
      }
    }
    return tables;
  }

  private Optional<NamedTable> table(XmlReader xml, Sheet sheet) {
    String name =
        budget.keep(
            XlsxText.unescape(
                Objects.requireNonNullElse(
                    xml.attribute("displayName"), xml.attributeText("name"))));
    Optional<CellRange> range = CellRange.parseReference(xml.attributeText("ref"));
    int headerRows = xml.count("headerRowCount", 1);
    int totalsRows = xml.count("totalsRowCount", 0);
    List<String> columns = new ArrayList<>();
    xml.forEach(
        "tableColumns",
        () ->
            xml.forEach(
                "tableColumn",
                () -> columns.add(budget.keep(XlsxText.unescape(xml.attributeText("name"))))));
    return range.map(
        cells -> new NamedTable(name, new Area(sheet, cells), headerRows, totalsRows, columns));
  }
}
