package dev.sheaf.workbook.xml;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.Place;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/**
 * Walks XML by local names. Callers loop over the children they care for, and whatever they do not
 * descend into is skipped whole. The input stream stays the caller's to close.
 */
public final class XmlReader {
  private static final XMLInputFactory FACTORY = newFactory();

  private final Place place;
  private final Limits limits;
  private final TokenGuard input;
  private final XMLStreamReader reader;
  private final StringBuilder text = new StringBuilder();
  private int depth;

  public XmlReader(InputStream stream, Place place, Limits limits) {
    this.place = place;
    this.limits = limits;
    input = new TokenGuard(stream, limits.textBytes(), place);
    try {
      reader = FACTORY.createXMLStreamReader(input);
    } catch (XMLStreamException e) {
      throw malformed(place, e);
    }
  }

  private static XMLInputFactory newFactory() {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    return factory;
  }

  /** How many elements are open: 0 before the root, 1 on it. */
  public int depth() {
    return depth;
  }

  /** Moves to the root element and returns its depth. */
  public int root() {
    if (!nextChild(0)) {
      throw place.damaged("the XML is empty");
    }
    return depth;
  }

  /** Moves to the next child of the element open at a depth. False at that element's end. */
  public boolean nextChild(int parentDepth) {
    while (depth >= parentDepth) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT && depth == parentDepth + 1) {
        return true;
      }
      if (event == XMLStreamConstants.END_DOCUMENT) {
        return false;
      }
    }
    return false;
  }

  /** Moves to the next child that has a name. */
  public boolean nextChild(int parentDepth, String name) {
    while (nextChild(parentDepth)) {
      if (name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Visits the current element's children that have a name. */
  public void forEach(String name, Runnable visitor) {
    int parentDepth = depth;
    while (nextChild(parentDepth, name)) {
      visitor.run();
    }
  }

  public String name() {
    return reader.getLocalName();
  }

  /** An attribute without a prefix. */
  public @Nullable String attribute(String name) {
    return attribute(name, false);
  }

  /** An attribute with any prefix, such as {@code r:id}. */
  public @Nullable String prefixedAttribute(String name) {
    return attribute(name, true);
  }

  private @Nullable String attribute(String name, boolean prefixed) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (reader.getAttributeLocalName(i).equals(name)
          && reader.getAttributePrefix(i).isEmpty() != prefixed) {
        return reader.getAttributeValue(i);
      }
    }
    return null;
  }

  /** An attribute's text, which is empty if the attribute is absent. */
  public String attributeText(String name) {
    return Objects.requireNonNullElse(attribute(name), "");
  }

  public boolean flag(String name) {
    return isTrue(attributeText(name));
  }

  public static boolean isTrue(String text) {
    String value = text.strip();
    return value.equals("1") || value.equalsIgnoreCase("true");
  }

  /** An attribute that is a whole number from 0 up, or the fallback if it is anything else. */
  public int count(String name, int fallback) {
    return toCount(attributeText(name), fallback);
  }

  public static int toCount(String text, int fallback) {
    String value = text.strip();
    try {
      int number = value.isEmpty() ? fallback : Integer.parseInt(value);
      return number < 0 ? fallback : number;
    } catch (NumberFormatException e) {
      return fallback;
    }
  }

  /** Reads all the text within the current element. The result is valid until the next call. */
  public CharSequence text() {
    text.setLength(0);
    int ownDepth = depth;
    while (depth >= ownDepth) {
      if (isText(advance())) {
        limits.textBytes().check((long) text.length() + reader.getTextLength(), place);
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
    return text;
  }

  /** The current element's name and attributes. */
  public XmlElement tag() {
    XmlElement tag = new XmlElement(withColon(reader.getPrefix()), name());
    for (int i = 0; i < reader.getNamespaceCount(); i++) {
      String prefix = Objects.requireNonNullElse(reader.getNamespacePrefix(i), "");
      tag.set(
          prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix,
          Objects.requireNonNullElse(reader.getNamespaceURI(i), ""));
    }
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      String prefix = withColon(reader.getAttributePrefix(i));
      String local = reader.getAttributeLocalName(i);
      tag.set(prefix.isEmpty() ? local : prefix + local, reader.getAttributeValue(i));
    }
    return tag;
  }

  private static String withColon(@Nullable String prefix) {
    return prefix == null || prefix.isEmpty() ? "" : prefix + ":";
  }

  /** Reads the current element whole. White space between its children is dropped. */
  public XmlElement element() {
    return element(new Budget(limits.textBytes(), place));
  }

  private XmlElement element(Budget budget) {
    XmlElement element = tag();
    budget.spend(name().length());
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      budget.spend(reader.getAttributeValue(i).length() + 1L);
    }
    text.setLength(0);
    for (int event = advance(); event != XMLStreamConstants.END_ELEMENT; event = advance()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        element.children().add(element(budget));
      } else if (isText(event)) {
        budget.spend(reader.getTextLength());
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
    return element.children().isEmpty() ? element.setText(text.toString()) : element;
  }

  private static boolean isText(int event) {
    return event == XMLStreamConstants.CHARACTERS
        || event == XMLStreamConstants.CDATA
        || event == XMLStreamConstants.SPACE;
  }

  /** Reads to the root's end tag, so that XML that was cut off is noticed. */
  public void finish() {
    while (depth > 0) {
      advance();
    }
  }

  private int advance() {
    int event;
    try {
      input.startToken();
      event = reader.next();
    } catch (XMLStreamException | ArrayIndexOutOfBoundsException e) {
      throw malformed(place, e);
    }
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> {
        limits.depth().check(++depth, place);
      }
      case XMLStreamConstants.END_ELEMENT -> depth--;
      case XMLStreamConstants.DTD ->
          throw place.damaged(
              "the XML has a DOCTYPE, which no workbook has and which is never expanded");
      default -> {}
    }
    return event;
  }

  private static DamagedFileException malformed(Place place, Exception cause) {
    String detail = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    // Lines help only in a file that is itself XML, and can be opened in an editor.
    Location at =
        place.inside().isEmpty() && cause instanceof XMLStreamException fault
            ? fault.getLocation()
            : null;
    return place.damaged(
        "the XML is cut off or garbled"
            + (at == null ? "" : " near line " + at.getLineNumber())
            + " ("
            + detail
            + ")",
        cause);
  }
}
