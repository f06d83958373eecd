package dev.sheaf.workbook.xml;

import dev.sheaf.workbook.Utf8Builder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An element that can be changed and written again. Names keep the prefixes that the file gave
 * them, and namespace declarations are attributes, so whatever is not understood stays as it was.
 */
public final class XmlElement {
  public static final String PROLOG =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\r\n";

  private final String prefix;
  private final String name;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<XmlElement> children = new ArrayList<>();
  private String text = "";

  /** The prefix is empty or ends in its colon. */
  public XmlElement(String prefix, String name) {
    this.prefix = prefix;
    this.name = name;
  }

  public static XmlElement root(String name, String namespace) {
    return new XmlElement("", name).set("xmlns", namespace);
  }

  public String prefix() {
    return prefix;
  }

  public String name() {
    return name;
  }

  /** A root's namespace. */
  public String namespace() {
    return get(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix.substring(0, prefix.length() - 1));
  }

  /** The prefix that this root has for a namespace. One is declared if there is none. */
  public String prefixFor(String namespace, String suggestion) {
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      if (attribute.getKey().startsWith("xmlns:") && attribute.getValue().equals(namespace)) {
        return attribute.getKey().substring("xmlns:".length()) + ":";
      }
    }
    if (attributes.putIfAbsent("xmlns:" + suggestion, namespace) != null) {
      return prefixFor(namespace, suggestion + "x");
    }
    return suggestion + ":";
  }

  /** An attribute's text, which is empty if the attribute is absent. */
  public String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  public boolean flag(String attribute) {
    return XmlReader.isTrue(get(attribute));
  }

  /** An attribute that is a whole number from 0 up, or the fallback if it is anything else. */
  public int count(String attribute, int fallback) {
    return XmlReader.toCount(get(attribute), fallback);
  }

  public XmlElement set(String attribute, Object value) {
    attributes.put(attribute, value.toString());
    return this;
  }

  public XmlElement unset(String attribute) {
    attributes.remove(attribute);
    return this;
  }

  public String text() {
    return text;
  }

  public XmlElement setText(String newText) {
    text = newText;
    return this;
  }

  /** The list itself, for the caller to change. */
  public List<XmlElement> children() {
    return children;
  }

  public List<XmlElement> children(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  public Optional<XmlElement> child(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).findFirst();
  }

  /** Adds a last child in this element's namespace, and returns it. */
  public XmlElement add(String childName) {
    XmlElement child = new XmlElement(prefix, childName);
    children.add(child);
    return child;
  }

  /**
   * The child of a name. If there is none, it is added where the schema's order of names puts it.
   */
  public XmlElement ensure(String childName, List<String> order) {
    return child(childName)
        .orElseGet(
            () -> {
              int at = 0;
              while (at < children.size()
                  && order.indexOf(children.get(at).unwrapped().name) < order.indexOf(childName)) {
                at++;
              }
              children.add(at, new XmlElement(prefix, childName));
              return children.get(at);
            });
  }

  /**
   * This element, or what it stands for if it offers alternatives to programs of different ages.
   */
  public XmlElement unwrapped() {
    if (!name.equals("AlternateContent")) {
      return this;
    }
    return children.stream()
        .flatMap(choice -> choice.children.stream().limit(1))
        .reduce((newer, older) -> older)
        .orElse(this);
  }

  public void remove(String childName) {
    children.removeIf(child -> child.name.equals(childName));
  }

  public XmlElement copy() {
    XmlElement copy = new XmlElement(prefix, name).setText(text);
    copy.attributes.putAll(attributes);
    children.forEach(child -> copy.children.add(child.copy()));
    return copy;
  }

  /** Whether both say the same, in whatever order of attributes. */
  public boolean sameAs(XmlElement other) {
    return name.equals(other.name)
        && attributes.equals(other.attributes)
        && text.equals(other.text)
        && children.size() == other.children.size()
        && IntStream.range(0, children.size())
            .allMatch(i -> children.get(i).sameAs(other.children.get(i)));
  }

  public void writeTo(Utf8Builder out) {
    if (children.isEmpty() && text.isEmpty()) {
      writeOpenTag(out).append('/').append('>');
      return;
    }
    writeStart(out);
    escape(text, false, out);
    for (XmlElement child : children) {
      child.writeTo(out);
    }
    writeEnd(out);
  }

  public void writeStart(Utf8Builder out) {
    writeOpenTag(out).append('>');
  }

  public void writeEnd(Utf8Builder out) {
    out.append('<').append('/').append(prefix).append(name).append('>');
  }

  private Utf8Builder writeOpenTag(Utf8Builder out) {
    out.append('<').append(prefix).append(name);
    attributes.forEach(
        (key, value) -> {
          escape(value, true, out.append(' ').append(key).append('=').append('"'));
          out.append('"');
        });
    return out;
  }

  private static void escape(String value, boolean isAttribute, Utf8Builder out) {
    for (int at = 0; at < value.length(); ) {
      int c = value.codePointAt(at);
      at += Character.charCount(c);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '\r' -> out.append("&#13;");
        case '"' -> out.append(isAttribute ? "&quot;" : "\"");
        case '\n' -> out.append(isAttribute ? "&#10;" : "\n");
        case '\t' -> out.append(isAttribute ? "&#9;" : "\t");
        default -> out.appendCodePoint(c);
      }
    }
  }
}
