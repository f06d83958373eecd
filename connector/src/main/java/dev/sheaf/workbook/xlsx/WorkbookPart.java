package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.opc.Relationship;
import dev.sheaf.workbook.xml.XmlReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What {@code workbook.xml} says: the tabs, where their parts are, and the date system. */
final class WorkbookPart {
  private final OpcPackage parts;
  private final String name;
  private final ReadContext context;
  private final Budget names;
  private final List<Relationship> links;
  private final Map<String, Relationship> linksById = new HashMap<>();
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> sheetParts = new ArrayList<>();
  private DateSystem dateSystem = DateSystem.FROM_1900;
  private boolean recalculatesOnLoad;

  WorkbookPart(OpcPackage parts, String name, ReadContext context) {
    this.parts = parts;
    this.name = name;
    this.context = context;
    names = new Budget(context.limits().textBytes(), context.place());
    links = parts.relationships(name);
    links.forEach(link -> linksById.putIfAbsent(link.id(), link));
    parts.readXml(name, this::read);
  }

  private void read(XmlReader xml) {
    if (!xml.name().equals("workbook")) {
      throw context
          .place()
          .damaged("this is an Office file but no workbook: it holds a " + xml.name());
    }
    while (xml.nextChild(1)) {
      switch (xml.name()) {
        case "workbookPr" ->
            dateSystem = xml.flag("date1904") ? DateSystem.FROM_1904 : DateSystem.FROM_1900;
        case "calcPr" -> recalculatesOnLoad = xml.flag("fullCalcOnLoad");
        case "sheets" -> xml.forEach("sheet", () -> addSheet(xml));
        default -> {}
      }
    }
  }

  private void addSheet(XmlReader xml) {
    context.limits().sheets().check(sheets.size() + 1L, context.place());
    String id = xml.prefixedAttribute("id");
    Relationship link = linksById.get(id);
    // An empty id marks an old macro module. An id that leads nowhere fails only if the sheet is
    // read.
    boolean isWorksheet = link == null ? !"".equals(id) : link.type().equalsIgnoreCase("worksheet");
    Sheet.Visibility visibility =
        switch (xml.attributeText("state")) {
          case "hidden" -> Sheet.Visibility.HIDDEN;
          case "veryHidden" -> Sheet.Visibility.VERY_HIDDEN;
          default -> Sheet.Visibility.VISIBLE;
        };
    sheets.add(
        new Sheet(
            sheets.size(),
            names.keep(XlsxText.unescape(xml.attributeText("name"))),
            visibility,
            isWorksheet));
    if (link != null) {
      sheetParts.add(link.part());
    } else {
      sheetParts.add(
          links.isEmpty()
              ? OpcPackage.resolve(name, "worksheets/sheet" + sheets.size() + ".xml")
              : "for this sheet");
    }
  }

  List<Sheet> sheets() {
    return Collections.unmodifiableList(sheets);
  }

  String partOf(Sheet sheet) {
    return sheetParts.get(sheet.position());
  }

  Optional<String> partOfType(String type) {
    return parts.partOfType(name, links, type);
  }

  boolean declaresPartOfType(String type) {
    return links.stream().anyMatch(link -> link.type().equalsIgnoreCase(type));
  }

  DateSystem dateSystem() {
    return dateSystem;
  }

  boolean recalculatesOnLoad() {
    return recalculatesOnLoad;
  }
}
