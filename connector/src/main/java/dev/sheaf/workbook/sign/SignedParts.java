package dev.sheaf.workbook.sign;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.zip.ZipArchive;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A package as a signature sees it: what must be covered, and the bytes that stand for it. */
record SignedParts(ZipArchive zip, ReadContext context) {
  static final String CONTENT_TYPES = "[Content_Types].xml";
  static final String FOLDER = "_xmlsignatures/";
  static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  static final String SIGNATURE_LINKS = PACKAGE + "relationships/digital-signature/";
  static final String LINK_TRANSFORM = PACKAGE + "RelationshipTransform";

  /** Office leaves these out, so that a server can label a file without breaking its signature. */
  private static final Pattern LOOSE_PARTS =
      Pattern.compile(
          "(?i)(docProps|docMetadata|customXml|_xmlsignatures|\\[trash])/.*|\\[Content_Types]\\.xml|.*/");

  private static final Pattern LOOSE_LINKS =
      Pattern.compile(
          ".*/((core|extended|custom)-properties|thumbnail|origin|customXml|classificationlabels)");

  /** The parts to be covered, lists of relationships included. */
  List<String> names() {
    return zip.entries().stream()
        .map(ZipArchive.Entry::name)
        .filter(name -> !LOOSE_PARTS.matcher(name).matches())
        .sorted()
        .toList();
  }

  static boolean isLinkList(String name) {
    return name.matches("(?i)(.*/)?_rels/[^/]*\\.rels");
  }

  static boolean needsCover(Element link) {
    return !LOOSE_LINKS.matcher(link.getAttribute("Type")).matches();
  }

  ZipArchive.Entry entry(String name) throws IOException {
    return zip.find(name).orElseThrow(() -> new IOException("the part " + name + " is missing"));
  }

  InputStream open(String name) throws IOException {
    return zip.open(entry(name), context.place().part(name));
  }

  Element parse(String name) throws IOException {
    context.limits().textBytes().check(entry(name).size(), context.place().part(name));
    try (InputStream in = open(name)) {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute(
          "jdk.xml.maxElementDepth", String.valueOf(context.limits().depth().most()));
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(in).getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException("the part " + name + " is not sound XML", e);
    }
  }

  /** The elements of a name, or all for {@code *}, at any depth below. */
  static List<Element> within(Element parent, String name) {
    NodeList found = parent.getElementsByTagNameNS("*", name);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  /** What the relationship transform and canonicalization make of the chosen relationships. */
  static String canonical(List<Element> links) {
    return links.stream()
        .sorted(Comparator.comparing(link -> link.getAttribute("Id")))
        .map(
            link ->
                link(
                    link.getAttribute("Id"),
                    link.getAttribute("Target"),
                    link.hasAttribute("TargetMode") ? link.getAttribute("TargetMode") : "Internal",
                    link.getAttribute("Type")))
        .collect(
            Collectors.joining(
                "", "<Relationships xmlns=\"" + PACKAGE + "relationships\">", "</Relationships>"));
  }

  static String link(String id, String target, String mode, String type) {
    return element(
        "Relationship", "", "Id", id, "Target", target, "TargetMode", mode, "Type", type);
  }

  /** An element in canonical XML, given its attributes' names and values in canonical order. */
  static String element(String name, String content, String... attributes) {
    StringBuilder xml = new StringBuilder("<").append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      String value =
          attributes[i + 1]
              .replace("&", "&amp;")
              .replace("<", "&lt;")
              .replace("\"", "&quot;")
              .replace("\t", "&#x9;")
              .replace("\n", "&#xA;")
              .replace("\r", "&#xD;");
      xml.append(' ').append(attributes[i]).append("=\"").append(value).append('"');
    }
    return xml.append('>').append(content).append("</").append(name).append('>').toString();
  }
}
