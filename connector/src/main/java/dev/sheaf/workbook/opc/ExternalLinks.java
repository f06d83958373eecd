package dev.sheaf.workbook.opc;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.ReadContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The paths of the other workbooks that formulas know as {@code [1]}, {@code [2]} and so on. */
public final class ExternalLinks {
  private ExternalLinks() {}

  /** The paths in the order of their numbers. One that the file does not give is empty. */
  public static List<String> of(OpcPackage parts, String workbookPart, ReadContext context) {
    Budget budget = new Budget(context.limits().textBytes(), context.place());
    Map<String, String> partsById = new HashMap<>();
    parts
        .relationships(workbookPart)
        .forEach(link -> partsById.putIfAbsent(link.id(), link.part()));
    List<String> paths = new ArrayList<>();
    parts.readXml(
        workbookPart,
        xml ->
            xml.forEach(
                "externalReferences",
                () ->
                    xml.forEach(
                        "externalReference",
                        () -> {
                          String part = partsById.get(xml.prefixedAttribute("id"));
                          paths.add(budget.keep(part == null ? "" : target(parts, part)));
                        })));
    return paths;
  }

  /** Where a link has several targets, they are spellings of one path. */
  private static String target(OpcPackage parts, String part) {
    StringBuilder target = new StringBuilder();
    parts.forEachLink(
        part, xml -> target.append(target.isEmpty() ? xml.attributeText("Target") : ""));
    return OpcPackage.unescape(target.toString());
  }
}
