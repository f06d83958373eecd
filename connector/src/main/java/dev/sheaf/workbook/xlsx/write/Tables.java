package dev.sheaf.workbook.xlsx.write;

import dev.sheaf.options.IfSheetExists;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.opc.Relationship;
import dev.sheaf.workbook.write.Placement;
import dev.sheaf.workbook.xlsx.XlsxText;
import dev.sheaf.workbook.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The Excel tables of a workbook: those that it has, and new ones. */
final class Tables {
  private static final int MOST_CHARACTERS = 255;
  private static final Pattern NAME = Pattern.compile("[\\p{L}_\\\\][\\p{L}\\p{M}\\p{Nd}_.\\\\]*");
  private static final Pattern R1C1 = Pattern.compile("(?i)(R[0-9]*)?(C[0-9]*)?|TRUE|FALSE");

  private final PackageEditor parts;
  private final ReadContext context;
  private final List<TablePart> existing = new ArrayList<>();
  private final Set<String> added = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final List<TablePart> removed = new ArrayList<>();
  private int lastId;

  Tables(PackageEditor parts, ReadContext context) {
    this.parts = parts;
    this.context = context;
  }

  /** Fails on a table that Excel would have to repair. */
  static void check(String name, List<String> columns) {
    boolean isCell = CellRange.parse(name).isPresent() || R1C1.matcher(name).matches();
    if (isCell || name.length() > MOST_CHARACTERS || !NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "\""
              + name
              + "\" cannot name a table. Give the option tableName a letter or underscore, then"
              + " letters, digits, underscores and full stops: at most 255, and nothing that reads"
              + " as a cell, such as Q1 or R2C3.");
    }
    faultOf(columns)
        .ifPresent(
            fault -> {
              throw new IllegalArgumentException(
                  "Option 'tableName' cannot be honoured: " + fault + ". Rename the column.");
            });
  }

  private static Optional<String> faultOf(List<String> columns) {
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String column : columns) {
      if (column.isEmpty() || column.length() > MOST_CHARACTERS || !seen.add(column)) {
        return Optional.of(
            "a table's columns need names of 1 to 255 characters of text that differ in more than"
                + " case, which \""
                + column
                + "\" is not");
      }
    }
    return Optional.empty();
  }

  void load(Sheet sheet, String sheetPart) {
    for (Relationship link : parts.baseLinks(sheetPart)) {
      if (link.type().equals("table")) {
        parts
            .read(link.part())
            .ifPresent(
                root ->
                    CellRange.parseReference(root.get("ref"))
                        .ifPresent(
                            area -> existing.add(new TablePart(link.part(), root, sheet, area))));
      }
    }
    lastId = existing.stream().mapToInt(TablePart::id).max().orElse(0);
  }

  Optional<TablePart> find(String name) {
    return existing.stream().filter(table -> table.name().equalsIgnoreCase(name)).findFirst();
  }

  Optional<TablePart> overlapping(String sheet, CellRange cells) {
    return existing.stream()
        .filter(
            table -> table.sheet().name().equalsIgnoreCase(sheet) && table.area().overlaps(cells))
        .findFirst();
  }

  void forget(Sheet sheet) {
    existing.stream().filter(table -> table.sheet().equals(sheet)).forEach(removed::add);
    existing.removeAll(removed);
  }

  /** Claims the name for a table with these columns, which {@link #add} then makes. */
  void reserve(String name, List<String> columns, List<String> definedNames, Place sheet) {
    Optional<String> fault = faultOf(columns);
    if (fault.isPresent()) {
      throw sheet.failure(
          "the sheet's header cannot become that of the table "
              + name
              + ": "
              + fault.get()
              + ". Leave out tableName.");
    }
    if (!added.add(name) || definedNames.stream().anyMatch(name::equalsIgnoreCase)) {
      throw sheet.failure(
          "the name " + name + " is in use in the workbook. Give the option tableName another.");
    }
    // A table may yet go with a sheet that is replaced later.
    if (context.options().get(WriteOptions.IF_SHEET_EXISTS) != IfSheetExists.REPLACE) {
      checkIsFree(name);
    }
  }

  private void checkIsFree(String name) {
    Optional<TablePart> other = find(name);
    if (other.isPresent()) {
      throw context
          .place()
          .sheet(other.get().sheet().name())
          .failure(
              "the table "
                  + name
                  + " exists here, in "
                  + other.get().area().reference()
                  + ". Append to this sheet to add rows to it, or give the option tableName another"
                  + " name.");
    }
  }

  /** Returns the id of the sheet's link to the new table. */
  String add(String name, Placement placement, CellRange area, String sheetPart, Dialect dialect) {
    XmlElement root =
        dialect
            .root("table")
            .set("id", ++lastId)
            .set("name", XlsxText.escape(name))
            .set("displayName", XlsxText.escape(name))
            .set("ref", area.reference());
    boolean isStyled = context.options().get(WriteOptions.STYLE_HEADER);
    if (placement.headerRow() == Placement.NO_HEADER) {
      root.set("headerRowCount", 0);
    } else if (isStyled) {
      root.add("autoFilter").set("ref", area.reference());
    }
    XmlElement columns =
        root.set("totalsRowShown", 0).add("tableColumns").set("count", placement.header().size());
    for (String column : placement.header()) {
      columns
          .add("tableColumn")
          .set("id", columns.children().size())
          .set("name", XlsxText.escape(column));
    }
    root.add("tableStyleInfo").set("name", "TableStyleLight1").set("showRowStripes", 1);
    String part = parts.claim("xl/tables/table");
    parts.put(part, root);
    parts.declare(part, Dialect.contentType("table"));
    return parts.link(sheetPart, dialect.linkType("table"), part);
  }

  void finish() {
    added.forEach(this::checkIsFree);
    for (TablePart table : removed) {
      if (!added.contains(table.name())) {
        context
            .warnings()
            .add(
                "tables removed with their sheets",
                () ->
                    context.place().sheet(table.sheet().name())
                        + ": the table "
                        + table.name()
                        + " went with the replaced sheet, so any formula or pivot table that names"
                        + " it no longer works. Set tableName="
                        + table.name()
                        + " to make it again.");
      }
    }
  }
}
