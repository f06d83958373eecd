package dev.sheaf.workbook.xlsx.write;

import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Utf8Builder;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.opc.Relationship;
import dev.sheaf.workbook.xml.XmlElement;
import dev.sheaf.workbook.zip.DeflatedContent;
import dev.sheaf.workbook.zip.ZipArchive;
import dev.sheaf.workbook.zip.ZipWriter;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A package on its way out. Parts that nobody edits are copied as they are stored. */
final class PackageEditor {
  static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String TYPES = "[Content_Types].xml";

  private final @Nullable OpcPackage base;
  private final ReadContext context;
  private final ZipWriter zip;
  private final Map<String, XmlElement> edited = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Parts of the base that are not to be copied, and names that are not to be given out. */
  private final Set<String> settled = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  private final Set<String> unlinked = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final XmlElement types;

  PackageEditor(OutputStream out, @Nullable OpcPackage base, ReadContext context) {
    this.base = base;
    this.context = context;
    zip = new ZipWriter(out, context.place());
    types = edit(TYPES, () -> XmlElement.root("Types", PACKAGE + "content-types"));
    declareExtension("rels", "application/vnd.openxmlformats-package.relationships+xml");
    declareExtension("xml", "application/xml");
  }

  private void declareExtension(String extension, String type) {
    if (types.children("Default").stream()
        .noneMatch(known -> known.get("Extension").equalsIgnoreCase(extension))) {
      types
          .children()
          .add(
              0,
              new XmlElement(types.prefix(), "Default")
                  .set("Extension", extension)
                  .set("ContentType", type));
    }
  }

  /** A part as it now stands. Changes to it count only once it is {@link #put}. */
  Optional<XmlElement> read(String part) {
    XmlElement known = edited.get(part);
    if (known != null || base == null || settled.contains(part) || !base.has(part)) {
      return Optional.ofNullable(known);
    }
    List<XmlElement> root = new ArrayList<>();
    base.readXml(part, xml -> root.add(xml.element()));
    return Optional.of(root.get(0));
  }

  /** A part that is written at the end, with any changes made until then. */
  XmlElement edit(String part, Supplier<XmlElement> ifAbsent) {
    return put(part, read(part).orElseGet(ifAbsent));
  }

  XmlElement put(String part, XmlElement root) {
    edited.put(part, root);
    settled.add(part);
    return root;
  }

  /** Reserves the first free name of a series such as {@code xl/tables/table1.xml}. */
  String claim(String stem) {
    for (int number = 1; ; number++) {
      String part = stem + number + ".xml";
      if ((base == null || !(base.has(part) || base.has(OpcPackage.relationshipsPart(part))))
          && settled.add(part)) {
        return part;
      }
    }
  }

  void declare(String part, String contentType) {
    undeclare(part);
    types.add("Override").set("PartName", uri(part)).set("ContentType", contentType);
  }

  private void undeclare(String part) {
    types
        .children()
        .removeIf(
            type ->
                Stream.of("/" + part, uri(part)).anyMatch(type.get("PartName")::equalsIgnoreCase));
  }

  private static String uri(String part) {
    return "/" + part.replace(" ", "%20");
  }

  /** The links from a part as the base has them. */
  List<Relationship> baseLinks(String owner) {
    return base == null ? List.of() : base.relationships(owner);
  }

  Optional<String> basePart(String owner, String... linkTypes) {
    return baseLinks(owner).stream()
        .filter(link -> List.of(linkTypes).contains(link.type()))
        .map(Relationship::part)
        .findFirst();
  }

  /** Links a part, or the package for the empty name, to another and returns the link's id. */
  String link(String owner, String type, String part) {
    XmlElement links = linksOf(owner);
    Set<String> taken =
        links.children().stream().map(link -> link.get("Id")).collect(Collectors.toSet());
    int number = taken.size() + 1;
    while (taken.contains("rId" + number)) {
      number++;
    }
    links
        .add("Relationship")
        .set("Id", "rId" + number)
        .set("Type", type)
        .set("Target", relative(owner, part));
    return "rId" + number;
  }

  /** Some readers cannot follow an absolute target. */
  private static String relative(String owner, String part) {
    String folder = owner.substring(0, owner.lastIndexOf('/') + 1);
    return part.startsWith(folder)
        ? part.substring(folder.length())
        : "../" + relative(folder.substring(0, folder.length() - 1), part);
  }

  /** Drops links of the base, and in the end every part that only they led to. */
  void unlink(String owner, Predicate<String> ofType) {
    String listing = OpcPackage.relationshipsPart(owner);
    if (read(listing).isPresent()) {
      baseLinks(owner).stream()
          .filter(link -> ofType.test(link.type()))
          .forEach(link -> unlinked.add(link.part()));
      linksOf(owner)
          .children()
          .removeIf(link -> ofType.test(link.get("Type").replaceFirst(".*/", "")));
    }
  }

  /** Drops the links to one part of the base. */
  void unlinkPart(String owner, String part) {
    unlinked.add(part);
    linksOf(owner)
        .children()
        .removeIf(
            link -> base != null && base.target(owner, link.get("Target")).equalsIgnoreCase(part));
  }

  /** The parts that the package still leads to. */
  Set<String> inUse() {
    return reachedFrom(Set.of(""));
  }

  private XmlElement linksOf(String owner) {
    return edit(
        OpcPackage.relationshipsPart(owner),
        () -> XmlElement.root("Relationships", PACKAGE + "relationships"));
  }

  DeflatedContent newContent() {
    return new DeflatedContent(context.options().get(WriteOptions.COMPRESSION_LEVEL), context);
  }

  /** Writes a part now. */
  void write(String part, DeflatedContent content, String comment) {
    settled.add(part);
    zip.add(part, content, comment);
  }

  void finish() {
    dropOrphans();
    Utf8Builder xml = new Utf8Builder();
    edited.forEach(
        (part, root) -> {
          root.writeTo(xml.clear().append(XmlElement.PROLOG));
          try (DeflatedContent content = newContent()) {
            content.append(xml.bytes(), xml.length());
            content.finish(new byte[0]);
            zip.add(part, content, "");
          }
        });
    if (base != null) {
      for (ZipArchive.Entry entry : base.zip().entries()) {
        String part = OpcPackage.resolve("", entry.name());
        if (!settled.contains(part)) {
          zip.copy(base.zip(), entry, part);
        }
      }
    }
    zip.finish();
  }

  private void dropOrphans() {
    if (unlinked.isEmpty()) {
      return;
    }
    Set<String> inUse = inUse();
    for (String part : reachedFrom(unlinked)) {
      if (!inUse.contains(part)) {
        for (String gone : List.of(part, OpcPackage.relationshipsPart(part))) {
          settled.add(gone);
          edited.remove(gone);
          undeclare(gone);
        }
      }
    }
  }

  private Set<String> reachedFrom(Set<String> starts) {
    Set<String> reached = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Deque<String> open = new ArrayDeque<>(starts);
    while (!open.isEmpty()) {
      String owner = open.pop();
      if (base != null && reached.add(owner)) {
        for (XmlElement link :
            read(OpcPackage.relationshipsPart(owner)).map(XmlElement::children).orElse(List.of())) {
          if (!link.get("TargetMode").equalsIgnoreCase("External")) {
            open.push(base.target(owner, link.get("Target")));
          }
        }
      }
    }
    return reached;
  }
}
