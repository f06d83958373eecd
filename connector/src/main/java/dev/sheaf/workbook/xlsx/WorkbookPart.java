package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.opc.WorkbookLinks;
import dev.sheaf.workbook.xml.XmlReader;

/** Reads {@code workbook.xml}: its settings, and its tabs, which it adds to the links. */
final class WorkbookPart {

  private final ReadContext context;
  private final WorkbookLinks links;
  private DateSystem dateSystem = DateSystem.FROM_1900;
  private boolean recalculatesOnLoad;

  WorkbookPart(OpcPackage parts, WorkbookLinks links, ReadContext context) {
    this.context = context;
    this.links = links;
    parts.readXml(links.workbookPart(), this::read);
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
    Sheet.Visibility visibility =
        switch (xml.attributeText("state")) {
          case "hidden" -> Sheet.Visibility.HIDDEN;
          case "veryHidden" -> Sheet.Visibility.VERY_HIDDEN;
          default -> Sheet.Visibility.VISIBLE;
        };
    links.addSheet(
        XlsxText.unescape(xml.attributeText("name")), visibility, xml.prefixedAttribute("id"));
  }

  DateSystem dateSystem() {
    return dateSystem;
  }

  boolean recalculatesOnLoad() {
    return recalculatesOnLoad;
  }
}
