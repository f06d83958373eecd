package dev.sheaf.workbook.xml2003;

import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.xml.XmlReader;

/** Attributes, which Excel gives the prefix {@code ss} and other writers may leave bare. */
final class Attributes {
  private Attributes() {}

  static String text(XmlReader xml, String name) {
    String prefixed = xml.prefixedAttribute(name);
    return prefixed == null ? xml.attributeText(name) : prefixed;
  }

  /** A position or a count, from {@code least} to {@code most}. */
  static int number(XmlReader xml, String name, int fallback, int least, int most, Place place) {
    String text = text(xml, name).strip();
    if (text.isEmpty()) {
      return fallback;
    }
    try {
      int number = Integer.parseInt(text);
      if (number >= least && number <= most) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw place.damaged("the " + name + " of a " + xml.name() + " is no whole number", e);
    }
    throw place.damaged(
        "the " + name + " " + text + " of a " + xml.name() + " lies outside the sheet");
  }
}
