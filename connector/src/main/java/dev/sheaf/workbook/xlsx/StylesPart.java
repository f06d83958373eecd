package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.xml.XmlReader;

/** Takes the number format of each cell style from {@code styles.xml}, and nothing else. */
final class StylesPart {
  private StylesPart() {}

  static Styles read(OpcPackage parts, String part, ReadContext context) {
    Styles.Builder styles = new Styles.Builder(context);
    parts.readXml(
        part,
        xml -> {
          while (xml.nextChild(1)) {
            switch (xml.name()) {
              case "numFmts" ->
                  xml.forEach(
                      "numFmt",
                      () ->
                          styles.defineFormat(
                              xml.count("numFmtId", -1), xml.attributeText("formatCode")));
              case "cellXfs" -> addStyles(xml, styles);
              default -> {}
            }
          }
        });
    return styles.build();
  }

  private static void addStyles(XmlReader xml, Styles.Builder styles) {
    int depth = xml.depth();
    while (xml.nextChild(depth)) {
      switch (xml.name()) {
        case "xf" -> styles.addStyle(xml.count("numFmtId", 0));
        // Hancom wraps styles in a choice. Skipping it would renumber all that follow.
        case "AlternateContent" -> xml.forEach("Fallback", () -> addStyles(xml, styles));
        default -> {}
      }
    }
  }
}
