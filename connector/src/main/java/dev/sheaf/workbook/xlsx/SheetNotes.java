package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Links;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.opc.Relationship;
import dev.sheaf.workbook.xml.XmlReader;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Reads what is attached to a sheet's cells from outside its rows: comments and links. */
final class SheetNotes {
  private static final int BYTES_PER_NOTE = 128;

  private final OpcPackage parts;
  private final String sheetPart;
  private final ReadContext context;
  private final Budget memory;

  SheetNotes(OpcPackage parts, String sheetPart, ReadContext context, Budget memory) {
    this.parts = parts;
    this.sheetPart = sheetPart;
    this.context = context;
    this.memory = memory;
  }

  /** A thread replaces the note that Excel leaves on the same cell for older versions. */
  NavigableMap<Long, String> comments() {
    NavigableMap<Long, String> notes = new TreeMap<>();
    Map<Long, String> threads = new HashMap<>();
    for (Relationship link : parts.relationships(sheetPart)) {
      if (link.type().equals("comments")) {
        readPart(
            link,
            xml ->
                xml.forEach(
                    "commentList", () -> xml.forEach("comment", () -> add(xml, notes, false))));
      } else if (link.type().equals("threadedComment")) {
        readPart(link, xml -> xml.forEach("threadedComment", () -> add(xml, threads, true)));
      }
    }
    notes.putAll(threads);
    return notes;
  }

  private void readPart(Relationship link, Consumer<XmlReader> reader) {
    if (parts.has(link.part())) {
      parts.readXml(link.part(), reader);
    } else {
      context
          .warnings()
          .add(
              "missing comment parts",
              () ->
                  context.place().part(link.part())
                      + ": this part is missing, so its comments read as null. Get a sound copy of"
                      + " the file.");
    }
  }

  private void add(XmlReader xml, Map<Long, String> comments, boolean isThreaded) {
    Optional<CellRange> cell = CellRange.parseReference(xml.attributeText("ref"));
    Utf8Builder text = new Utf8Builder();
    xml.forEach(
        "text",
        () -> {
          if (isThreaded) {
            text.append(XlsxText.unescape(xml.text().toString()));
          } else {
            XlsxText.appendItem(xml, text, false, context.limits(), context.place());
          }
        });
    memory.spend(BYTES_PER_NOTE + 2L * text.length());
    cell.filter(at -> at.firstRow() >= 0 && at.firstColumn() >= 0)
        .ifPresent(
            at ->
                comments.merge(
                    CellAddress.key(at.firstRow(), at.firstColumn()),
                    text.view(new Utf8()).toString(),
                    (earlier, reply) -> earlier + "\n" + reply));
  }

  /** Costs a pass over the sheet, since links follow its rows. */
  Links links() {
    Map<String, String> targets = parts.hyperlinkTargets(sheetPart, memory);
    Links links = new Links();
    parts.readXml(
        sheetPart,
        xml ->
            xml.forEach(
                "hyperlinks",
                () ->
                    xml.forEach(
                        "hyperlink",
                        () -> {
                          String outside = targets.getOrDefault(xml.prefixedAttribute("id"), "");
                          String within = XlsxText.unescape(xml.attributeText("location"));
                          memory.spend(BYTES_PER_NOTE + 2L * (outside.length() + within.length()));
                          CellRange.parseReference(xml.attributeText("ref"))
                              .ifPresent(cells -> links.add(cells, outside, within));
                        })));
    return links;
  }
}
