package dev.sheaf.workbook.opc;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tabs of an xlsx or xlsb, and the parts that its workbook part leads to. */
public final class WorkbookLinks {
  private final OpcPackage parts;
  private final String workbookPart;
  private final ReadContext context;
  private final Budget names;
  private final List<Relationship> links;
  private final Map<String, Relationship> linksById = new HashMap<>();
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> sheetParts = new ArrayList<>();

  WorkbookLinks(OpcPackage parts, String workbookPart, ReadContext context) {
    this.parts = parts;
    this.workbookPart = workbookPart;
    this.context = context;
    names = new Budget(context.limits().textBytes(), context.place());
    links = parts.relationships(workbookPart);
    links.forEach(link -> linksById.putIfAbsent(link.id(), link));
  }

  /**
   * An empty id marks an old macro module. One that leads nowhere fails only if the sheet is read.
   */
  public void addSheet(String name, Sheet.Visibility visibility, @Nullable String id) {
    context.limits().sheets().check(sheets.size() + 1L, context.place());
    Relationship link = linksById.get(id);
    boolean isWorksheet = link == null ? !"".equals(id) : link.type().equalsIgnoreCase("worksheet");
    sheets.add(new Sheet(sheets.size(), names.keep(name), visibility, isWorksheet));
    if (link != null) {
      sheetParts.add(link.part());
    } else {
      sheetParts.add(links.isEmpty() ? customaryPart(sheets.size()) : "for this sheet");
    }
  }

  private String customaryPart(int number) {
    String extension = workbookPart.toLowerCase(Locale.ROOT).endsWith(".bin") ? ".bin" : ".xml";
    return OpcPackage.resolve(workbookPart, "worksheets/sheet" + number + extension);
  }

  public String workbookPart() {
    return workbookPart;
  }

  public List<Sheet> sheets() {
    return Collections.unmodifiableList(sheets);
  }

  public String partOf(Sheet sheet) {
    return sheetParts.get(sheet.position());
  }

  public Optional<String> partOfType(String type) {
    return parts.partOfType(workbookPart, links, type);
  }

  /** Warns if the workbook names a part for its styles and lacks it. */
  Optional<String> stylesPart() {
    Optional<String> part = partOfType("styles");
    if (part.isEmpty() && links.stream().anyMatch(link -> link.type().equalsIgnoreCase("styles"))) {
      context
          .warnings()
          .add(
              "workbooks that have lost their styles",
              () ->
                  context.place()
                      + ": the part with the number formats is missing, so any dates read as plain"
                      + " numbers. Give such columns a date type in a schema, or get a sound copy"
                      + " of the file.");
    }
    return part;
  }
}
