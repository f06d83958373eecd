package dev.sheaf.workbook.xlsx.write;

import dev.sheaf.workbook.write.PropertyValues;
import dev.sheaf.workbook.xlsx.XlsxText;
import dev.sheaf.workbook.xml.XmlElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Stores the options {@code property.<name>}, and keeps the other properties of a base. */
final class DocumentProperties {
  private static final String CORE = PackageEditor.PACKAGE + "metadata/core-properties";
  private static final String TERMS = "http://purl.org/dc/terms/";
  private static final String OFFICE_TYPE = "application/vnd.openxmlformats-officedocument.";
  private static final String CUSTOM_SET = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}";
  private static final List<String> DUBLIN_CORE =
      List.of("title", "subject", "creator", "description", "identifier", "language");
  private static final List<String> OFFICE_CORE =
      List.of(
          "keywords",
          "category",
          "contentStatus",
          "contentType",
          "lastModifiedBy",
          "revision",
          "version",
          "lastPrinted");
  private static final List<String> DUBLIN_TERMS = List.of("created", "modified");
  private static final List<String> EXTENDED = List.of("Company", "Manager");

  private final PackageEditor parts;
  private final Dialect dialect;
  private final Map<String, XmlElement> roots = new HashMap<>();

  DocumentProperties(PackageEditor parts, Dialect dialect) {
    this.parts = parts;
    this.dialect = dialect;
  }

  private static String stored(String name, String value) {
    return PropertyValues.isMoment(name)
        ? PropertyValues.moment(name, value).toString()
        : XlsxText.escapeContent(value);
  }

  private static Optional<String> among(List<String> names, String name) {
    return names.stream().filter(name::equalsIgnoreCase).findFirst();
  }

  void set(String name, String value) {
    String known = name.equalsIgnoreCase("author") ? "creator" : name;
    among(DUBLIN_CORE, known)
        .map(own -> core(own, "http://purl.org/dc/elements/1.1/", "dc"))
        .or(() -> among(OFFICE_CORE, name).map(own -> core(own, CORE, "cp")))
        .or(() -> among(DUBLIN_TERMS, name).map(this::moment))
        .or(() -> among(EXTENDED, name).map(this::extended))
        .orElseGet(() -> custom(name))
        .setText(stored(name, value));
  }

  private XmlElement coreRoot() {
    return root(
        "core",
        PackageEditor.PACKAGE + "relationships/metadata/core-properties",
        "application/vnd.openxmlformats-package.core-properties+xml",
        new XmlElement("cp:", "coreProperties").set("xmlns:cp", CORE));
  }

  private XmlElement core(String name, String namespace, String prefix) {
    XmlElement root = coreRoot();
    XmlElement property = new XmlElement(root.prefixFor(namespace, prefix), name);
    root.remove(name);
    root.children().add(property);
    return property;
  }

  private XmlElement moment(String name) {
    XmlElement property = core(name, TERMS, "dcterms");
    return property.set(
        coreRoot().prefixFor("http://www.w3.org/2001/XMLSchema-instance", "xsi") + "type",
        property.prefix() + "W3CDTF");
  }

  private XmlElement extended(String name) {
    XmlElement root = officeRoot("app", "extended");
    root.remove(name);
    return root.add(name);
  }

  private XmlElement custom(String name) {
    XmlElement root = officeRoot("custom", "custom");
    String escaped = XlsxText.escape(name);
    root.children().removeIf(property -> property.get("name").equalsIgnoreCase(escaped));
    int id =
        root.children().stream().mapToInt(property -> property.count("pid", 1)).max().orElse(1) + 1;
    XmlElement value =
        new XmlElement(root.prefixFor(dialect.office("docPropsVTypes"), "vt"), "lpwstr");
    root.add("property")
        .set("fmtid", CUSTOM_SET)
        .set("pid", id)
        .set("name", escaped)
        .children()
        .add(value);
    return value;
  }

  private XmlElement officeRoot(String file, String kind) {
    String name = kind + (dialect == Dialect.STRICT ? "Properties" : "-properties");
    return root(
        file,
        dialect.linkType(name),
        OFFICE_TYPE + kind + "-properties+xml",
        XmlElement.root("Properties", dialect.office(name)));
  }

  private XmlElement root(String file, String linkType, String contentType, XmlElement empty) {
    return roots.computeIfAbsent(
        file,
        key -> {
          Optional<String> linked =
              parts.basePart("", linkType.substring(linkType.lastIndexOf('/') + 1));
          String part = linked.orElse("docProps/" + file + ".xml");
          if (linked.isEmpty()) {
            parts.link("", linkType, part);
          }
          parts.declare(part, contentType);
          return parts.edit(part, () -> empty);
        });
  }
}
