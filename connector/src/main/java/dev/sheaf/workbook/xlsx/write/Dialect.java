package dev.sheaf.workbook.xlsx.write;

import dev.sheaf.workbook.xml.XmlElement;

/** The two sets of namespaces that a workbook may use. */
enum Dialect {
  TRANSITIONAL(
      "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
      "http://schemas.openxmlformats.org/officeDocument/2006/"),
  STRICT(
      "http://purl.oclc.org/ooxml/spreadsheetml/main",
      "http://purl.oclc.org/ooxml/officeDocument/");

  private final String main;
  private final String office;

  Dialect(String main, String office) {
    this.main = main;
    this.office = office;
  }

  static Dialect of(XmlElement root) {
    return root.namespace().equals(STRICT.main) ? STRICT : TRANSITIONAL;
  }

  XmlElement root(String name) {
    return XmlElement.root(name, main);
  }

  /** A namespace that all kinds of Office document share. */
  String office(String name) {
    return office + name;
  }

  String linkType(String name) {
    return office("relationships/" + name);
  }

  /** The name of the attribute by which a part refers to its links. */
  String linkAttribute(XmlElement root) {
    return root.prefixFor(office("relationships"), "r") + "id";
  }

  static String contentType(String name) {
    return "application/vnd.openxmlformats-officedocument.spreadsheetml." + name + "+xml";
  }
}
