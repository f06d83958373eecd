package dev.sheaf.workbook.opc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.xml.XmlReader;
import dev.sheaf.workbook.zip.EntryStream;
import dev.sheaf.workbook.zip.ZipArchive;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The parts of a zipped workbook, and the relationships between them. */
public final class OpcPackage {
  private static final List<String> CUSTOMARY_WORKBOOKS =
      List.of("xl/workbook.xml", "xl/workbook.bin", "workbook.xml");
  private static final Pattern PERCENT_ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

  private final ZipArchive zip;
  private final ReadContext context;

  public OpcPackage(ZipArchive zip, ReadContext context) {
    this.zip = zip;
    this.context = context;
  }

  public ZipArchive zip() {
    return zip;
  }

  public boolean has(String part) {
    return zip.find(part).isPresent();
  }

  /** The part that the package is about: a workbook, unless this is another kind of document. */
  public Optional<String> mainPart() {
    Stream<String> declared =
        relationships("").stream()
            .filter(link -> link.type().equals("officeDocument"))
            .map(Relationship::part);
    return Stream.concat(declared, CUSTOMARY_WORKBOOKS.stream()).filter(this::has).findFirst();
  }

  /**
   * The part that a relationship of a type leads to, else the one of that type's customary name.
   */
  Optional<String> partOfType(String owner, List<Relationship> links, String type) {
    Stream<String> declared =
        links.stream().filter(link -> link.type().equalsIgnoreCase(type)).map(Relationship::part);
    String customary = resolve(owner, type + owner.substring(Math.max(0, owner.lastIndexOf('.'))));
    return Stream.concat(declared, Stream.of(customary)).filter(this::has).findFirst();
  }

  public EntryStream open(String part, Place place) {
    return zip.open(
        zip.find(part).orElseThrow(() -> place.damaged("the part " + part + " is missing")), place);
  }

  /** Hands a part's XML to a reader, positioned on the root, then checks the rest of the part. */
  public void readXml(String part, Consumer<XmlReader> reader) {
    Place place = context.place().part(part);
    try (EntryStream stream = open(part, place)) {
      XmlReader xml = new XmlReader(stream, place, context.limits());
      xml.root();
      reader.accept(xml);
      stream.drain();
    }
  }

  /** The links from a part, or from the package for the empty name. External ones are left out. */
  public List<Relationship> relationships(String owner) {
    List<Relationship> links = new ArrayList<>();
    Budget budget =
        new Budget(context.limits().textBytes(), context.place().part(relationshipsPart(owner)));
    forEachLink(
        owner,
        xml -> {
          if (!xml.attributeText("TargetMode").equalsIgnoreCase("External")) {
            String type = xml.attributeText("Type");
            links.add(
                new Relationship(
                    budget.keep(xml.attributeText("Id")),
                    budget.keep(type.substring(type.lastIndexOf('/') + 1)),
                    budget.keep(target(owner, xml.attributeText("Target")))));
          }
        });
    return links;
  }

  /** The targets of a part's hyperlinks, by id. They are never opened. */
  public Map<String, String> hyperlinkTargets(String owner, Budget budget) {
    Map<String, String> targets = new HashMap<>();
    forEachLink(
        owner,
        xml -> {
          if (xml.attributeText("Type").endsWith("/hyperlink")) {
            targets.put(
                budget.keep(xml.attributeText("Id")), budget.keep(xml.attributeText("Target")));
          }
        });
    return targets;
  }

  /** Visits the element of each link from a part, external ones too. */
  void forEachLink(String owner, Consumer<XmlReader> visitor) {
    String listing = relationshipsPart(owner);
    if (has(listing)) {
      readXml(listing, xml -> xml.forEach("Relationship", () -> visitor.accept(xml)));
    }
  }

  /** The part that lists the links of another. */
  public static String relationshipsPart(String owner) {
    int name = owner.lastIndexOf('/') + 1;
    return owner.substring(0, name) + "_rels/" + owner.substring(name) + ".rels";
  }

  /** The part that a link from another part leads to. */
  public String target(String owner, String reference) {
    String part = resolve(owner, reference);
    if (has(part)) {
      return part;
    }
    // Some writers leave out the slash before a path from the root.
    String fromRoot = resolve("", reference);
    return !has(unescape(part)) && has(fromRoot) ? fromRoot : unescape(part);
  }

  static String unescape(String path) {
    return PERCENT_ESCAPES
        .matcher(path)
        .replaceAll(match -> Matcher.quoteReplacement(URLDecoder.decode(match.group(), UTF_8)));
  }

  /** A reference as a part name: absolute, or relative to the folder of the part that makes it. */
  public static String resolve(String owner, String reference) {
    String target = reference.replace('\\', '/');
    String path =
        target.startsWith("/") ? target : owner.substring(0, owner.lastIndexOf('/') + 1) + target;
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : path.split("/", -1)) {
      if (segment.equals("..")) {
        segments.pollLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.addLast(segment);
      }
    }
    return String.join("/", segments);
  }
}
