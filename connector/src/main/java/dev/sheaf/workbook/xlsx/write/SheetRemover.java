package dev.sheaf.workbook.xlsx.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.write.SheetRemoval;
import dev.sheaf.workbook.xml.XmlElement;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes a sheet out of a package, unless something that stays depends on it. */
final class SheetRemover {
  /** Parts that hold text but no formula of this workbook. */
  private static final Pattern PASSIVE =
      Pattern.compile("(?i).*(docProps/|externalLink|sharedStrings|comments|customXml).*");

  private static final int CHUNK = 1 << 16;
  private static final int OVERLAP = 1 << 10;

  private final SheetRemoval removal;
  private final ReadContext context;

  SheetRemover(SheetRemoval removal, ReadContext context) {
    this.removal = removal;
    this.context = context;
  }

  /** Removes the tab from the workbook part, and renumbers what counts tabs. */
  void removeTab(XmlElement root) {
    int position = removal.sheet().position();
    XmlElement sheets = root.child("sheets").orElseThrow();
    XmlElement tab = sheets.children("sheet").get(position);
    sheets.children().remove(tab);
    for (XmlElement view : below(root, "bookViews")) {
      view.set("activeTab", removal.activeAfter(view.count("activeTab", 0))).unset("firstSheet");
    }
    for (XmlElement view : below(root, "customWorkbookViews")) {
      if (view.get("activeSheetId").equals(tab.get("sheetId"))) {
        view.set(
            "activeSheetId",
            sheets.children("sheet").get(removal.activeAfter(position)).get("sheetId"));
      }
    }
    root.child("definedNames")
        .ifPresent(
            names -> {
              names.children().removeIf(name -> name.count("localSheetId", -1) == position);
              names.children().forEach(this::adjust);
              if (names.children().isEmpty()) {
                root.remove("definedNames");
              }
            });
  }

  private static List<XmlElement> below(XmlElement root, String name) {
    return root.child(name).map(XmlElement::children).orElse(List.of());
  }

  private void adjust(XmlElement name) {
    int scope = name.count("localSheetId", -1);
    if (scope > removal.sheet().position()) {
      name.set("localSheetId", scope - 1);
    }
    if (removal.reference().matcher(name.text()).find()) {
      name.setText("#REF!");
      context
          .warnings()
          .add(
              "names that lost their sheet",
              () ->
                  context.place()
                      + ": the name "
                      + name.get("name")
                      + " referred to the dropped sheet "
                      + removal.sheet().name()
                      + ", and is now #REF!. Define it again if formulas use it.");
    }
  }

  /** Formulas, charts, validations and pivot caches all name the sheet or one of its tables. */
  void checkUnused(OpcPackage base, Collection<String> staying, List<String> tables) {
    StringBuilder uses =
        new StringBuilder(removal.reference().pattern())
            .append("|\\ssheet=\"")
            .append(Pattern.quote(removal.sheet().name()))
            .append('"');
    for (String table : tables) {
      uses.append("|(?<![\\p{L}\\p{N}_.])")
          .append(Pattern.quote(table))
          .append("\\[|[(,]")
          .append(Pattern.quote(table))
          .append("[),]|worksheetSource name=\"")
          .append(Pattern.quote(table))
          .append('"');
    }
    Pattern pattern = Pattern.compile(uses.toString(), removal.reference().flags());
    for (String part : staying) {
      if (part.endsWith(".xml")
          && base.has(part)
          && !PASSIVE.matcher(part).matches()
          && holds(base, part, pattern)) {
        throw removal.stillUsedBy("a formula, chart or pivot table in " + part);
      }
    }
  }

  private boolean holds(OpcPackage base, String part, Pattern pattern) {
    try (Reader reader = new InputStreamReader(base.open(part, context.place()), UTF_8)) {
      char[] chunk = new char[CHUNK];
      String text = "";
      for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
        text = text.substring(Math.max(0, text.length() - OVERLAP)) + new String(chunk, 0, count);
        if (pattern.matcher(unescaped(text)).find()) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(context.place() + ": cannot be read (" + e + ")", e);
    }
  }

  private static String unescaped(String xml) {
    return xml.indexOf('&') < 0
        ? xml
        : CHARACTER
            .matcher(xml)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        switch (found.group(1)) {
                          case "amp" -> "&";
                          case "apos" -> "'";
                          case "quot" -> "\"";
                          case "lt" -> "<";
                          case "gt" -> ">";
                          default ->
                              Character.toString(
                                  found.group(1).startsWith("#x")
                                      ? Integer.parseInt(found.group(1).substring(2), 16)
                                      : Integer.parseInt(found.group(1).substring(1)));
                        }));
  }

  private static final Pattern CHARACTER =
      Pattern.compile("&(amp|apos|quot|lt|gt|#[0-9]{1,6}|#x\\p{XDigit}{1,5});");
}
