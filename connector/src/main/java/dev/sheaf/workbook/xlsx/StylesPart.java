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
                  forEachEntry(
                      xml,
                      "numFmt",
                      () ->
                          styles.defineFormat(
                              xml.count("numFmtId", -1), xml.attributeText("formatCode")));
              case "cellXfs" ->
                  forEachEntry(xml, "xf", () -> styles.addStyle(xml.count("numFmtId", 0)));
              default -> {}
            }
          }
        });
    return styles.build();
  }

  /** Visits the entries of a list that cells refer to by number. */
  static void forEachEntry(XmlReader xml, String name, Runnable visitor) {
    int depth = xml.depth();
    while (xml.nextChild(depth)) {
      if (xml.name().equals(name)) {
        visitor.run();
      } else if (xml.name().equals("AlternateContent")) {
        // Hancom wraps entries in a choice. Skipping it would renumber all that follow.
        xml.forEach("Fallback", () -> forEachEntry(xml, name, visitor));
      }
    }
  }
}
