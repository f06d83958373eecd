package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.StoredNumbers;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.details.Colors;
import dev.sheaf.workbook.details.Fills;
import dev.sheaf.workbook.details.Fills.Color;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.opc.WorkbookLinks;
import dev.sheaf.workbook.xml.XmlReader;

/** Takes the fill of each cell style from {@code styles.xml}. */
final class FillsPart {
  private FillsPart() {}

  static Fills read(OpcPackage parts, WorkbookLinks links, ReadContext context) {
    Fills fills = new Fills(context);
    links.partOfType("styles").ifPresent(part -> parts.readXml(part, xml -> read(xml, fills)));
    fills.addTheme(parts, links.partOfType("theme"));
    return fills;
  }

  private static void read(XmlReader xml, Fills fills) {
    while (xml.nextChild(1)) {
      switch (xml.name()) {
        case "fills" -> StylesPart.forEachEntry(xml, "fill", () -> fills.addFill(readFill(xml)));
        case "cellXfs" ->
            StylesPart.forEachEntry(xml, "xf", () -> fills.addStyle(xml.count("fillId", 0)));
        case "colors" ->
            xml.forEach(
                "indexedColors",
                () ->
                    xml.forEach(
                        "rgbColor",
                        () -> fills.addToPalette(Colors.parse(xml.attributeText("rgb")))));
        default -> {}
      }
    }
  }

  /**
   * A pattern gives its foreground, which is all of a solid fill, and a gradient its first stop.
   */
  private static Color readFill(XmlReader xml) {
    if (!xml.nextChild(xml.depth())) {
      return Color.NO_FILL;
    }
    if (xml.name().equals("gradientFill")) {
      return xml.nextChild(xml.depth(), "stop") && xml.nextChild(xml.depth(), "color")
          ? readColor(xml)
          : Color.NO_FILL;
    }
    String pattern = xml.attributeText("patternType");
    if (pattern.isEmpty() || pattern.equals("none")) {
      return Color.NO_FILL;
    }
    return xml.nextChild(xml.depth(), "fgColor") ? readColor(xml) : Color.AUTOMATIC;
  }

  private static Color readColor(XmlReader xml) {
    if (xml.flag("auto")) {
      return Color.AUTOMATIC;
    }
    Utf8 digits = Utf8.of(xml.attributeText("tint"));
    double tint = digits.isEmpty() ? 0 : StoredNumbers.parse(digits);
    return new Color(
        Colors.parse(xml.attributeText("rgb")),
        xml.count("theme", Colors.NONE),
        xml.count("indexed", Colors.NONE),
        Math.abs(tint) <= 1 ? tint : 0);
  }
}
