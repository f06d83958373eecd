package dev.sheaf.workbook.properties;

import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.opc.Relationship;
import dev.sheaf.workbook.xml.XmlReader;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.regex.Pattern;

/** The core and custom properties of an xlsx or xlsb. */
public final class PackageProperties {
  private static final String CUSTOM = "custom.";
  private static final Pattern MOMENTS = Pattern.compile("created|modified|lastPrinted");
  private static final Pattern NAMES =
      Pattern.compile(
          "category|contentStatus|contentType|creator|description|identifier|keywords|language|"
              + "lastModifiedBy|revision|subject|title|version|custom\\..+|"
              + MOMENTS.pattern(),
          Pattern.CASE_INSENSITIVE);

  private PackageProperties() {}

  public static void show(OpcPackage parts, PropertyFilter filter) {
    filter.expect(NAMES.asMatchPredicate());
    for (Relationship link : parts.relationships("")) {
      if (link.type().equals("core-properties") && parts.has(link.part())) {
        parts.readXml(link.part(), xml -> showCore(xml, filter));
      } else if (link.type().matches("custom(-p|P)roperties") && parts.has(link.part())) {
        parts.readXml(
            link.part(),
            xml ->
                xml.forEach(
                    "property",
                    () ->
                        filter.see(
                            CUSTOM + xml.attributeText("name"), xml.text().toString().strip())));
      }
    }
  }

  private static void showCore(XmlReader xml, PropertyFilter filter) {
    while (xml.nextChild(1)) {
      String name = xml.name();
      String value = xml.text().toString();
      if (!MOMENTS.matcher(name).matches()) {
        filter.see(name, value);
        continue;
      }
      try {
        filter.see(name, OffsetDateTime.parse(value.strip()).toInstant());
      } catch (DateTimeParseException e) {
        filter.see(name, value);
      }
    }
  }
}
