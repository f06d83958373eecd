package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Utf8Builder;
import dev.sheaf.workbook.details.Notes;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.opc.Relationship;
import dev.sheaf.workbook.xml.XmlReader;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a sheet's comments, which lie in parts of their own. */
public final class SheetComments {
  private final OpcPackage parts;
  private final String sheetPart;
  private final ReadContext context;
  private final Notes notes;

  public SheetComments(OpcPackage parts, String sheetPart, Notes notes, ReadContext context) {
    this.parts = parts;
    this.sheetPart = sheetPart;
    this.notes = notes;
    this.context = context;
  }

  /** Reads the comments of an xlsx. */
  void read() {
    read(
        part ->
            parts.readXml(
                part,
                xml ->
                    xml.forEach("commentList", () -> xml.forEach("comment", () -> addNote(xml)))));
  }

  /**
   * Reads the comments if they are wanted. Threads are XML in an xlsb too, and replace the notes
   * that Excel leaves on the same cells for older versions.
   *
   * @param noteReader reads a part with plain notes
   */
  public void read(Consumer<String> noteReader) {
    if (notes.looksFor(Detail.COMMENT)) {
      List<Relationship> links = parts.relationships(sheetPart);
      Set<CellRange> threads = new HashSet<>();
      forEachPart(links, "comments", noteReader);
      forEachPart(
          links,
          "threadedComment",
          part ->
              parts.readXml(
                  part, xml -> xml.forEach("threadedComment", () -> addMessage(xml, threads))));
    }
  }

  private void forEachPart(List<Relationship> links, String type, Consumer<String> reader) {
    for (Relationship link : links) {
      if (link.type().equals(type) && parts.has(link.part())) {
        reader.accept(link.part());
      } else if (link.type().equals(type)) {
        context
            .warnings()
            .add(
                "missing comment parts",
                () ->
                    context.place().part(link.part())
                        + ": this part is missing, so its comments read as null. Get a sound copy"
                        + " of the file.");
      }
    }
  }

  private void addNote(XmlReader xml) {
    Optional<CellRange> cell = cellOf(xml);
    Utf8Builder text = new Utf8Builder();
    xml.forEach(
        "text", () -> XlsxText.appendItem(xml, text, false, context.limits(), context.place()));
    cell.ifPresent(at -> notes.comment(at.firstRow(), at.firstColumn(), text.toString()));
  }

  private void addMessage(XmlReader xml, Set<CellRange> threads) {
    cellOf(xml)
        .ifPresent(
            at -> {
              if (threads.add(at)) {
                notes.dropComment(at.firstRow(), at.firstColumn());
              }
              String text = xml.nextChild(xml.depth(), "text") ? xml.text().toString() : "";
              notes.comment(at.firstRow(), at.firstColumn(), XlsxText.unescape(text));
            });
  }

  private static Optional<CellRange> cellOf(XmlReader xml) {
    return CellRange.parseReference(xml.attributeText("ref"))
        .filter(at -> at.firstRow() >= 0 && at.firstColumn() >= 0);
  }
}
