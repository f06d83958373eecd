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
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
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
  private final Map<String, List<String>> columnsOfNew =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<TablePart> replaced = new ArrayList<>();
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

  /** Forgets the tables of a sheet that goes or starts afresh, and returns them. */
  List<TablePart> forget(Sheet sheet) {
    List<TablePart> own = existing.stream().filter(table -> table.sheet().equals(sheet)).toList();
    existing.removeAll(own);
    return own;
  }

  void replace(Sheet sheet) {
    replaced.addAll(forget(sheet));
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
    if (columnsOfNew.putIfAbsent(name, columns) != null
        || definedNames.stream().anyMatch(name::equalsIgnoreCase)) {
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
    columnsOfNew.keySet().forEach(this::checkIsFree);
  }

  /** Excel repairs a file by removing the formulas that name a missing table or column. */
  void checkReplaced(Dependents dependents) {
    for (TablePart table : replaced) {
      String name = table.name();
      Place place = context.place().sheet(table.sheet().name());
      List<String> columns = columnsOfNew.get(name);
      if (columns == null) {
        Optional<String> user = dependents.ofTable(name);
        if (user.isPresent()) {
          throw place.failure(
              "a formula, name or pivot table in "
                  + user.get()
                  + " uses the table "
                  + name
                  + ", which would go with the replaced sheet. Set tableName="
                  + name
                  + " to make it again.");
        }
        context
            .warnings()
            .add(
                "tables removed with their sheets",
                () ->
                    place
                        + ": the table "
                        + name
                        + " went with the replaced sheet. Set tableName="
                        + name
                        + " to make it again.");
        continue;
      }
      List<String> lost =
          table.columnNames().stream()
              .filter(old -> columns.stream().noneMatch(old::equalsIgnoreCase))
              .toList();
      Optional<String> user = lost.isEmpty() ? Optional.empty() : dependents.ofColumns(name, lost);
      if (user.isPresent()) {
        throw place.failure(
            "the table "
                + name
                + " would lose its columns "
                + lost
                + ", and a formula or name in "
                + user.get()
                + " uses one. Write those too, or set ifSheetExists=append.");
      }
    }
  }

  boolean areAnyReplaced() {
    return !replaced.isEmpty();
  }
}
