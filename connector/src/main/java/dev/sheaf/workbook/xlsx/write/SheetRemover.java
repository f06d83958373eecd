package dev.sheaf.workbook.xlsx.write;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.write.SheetRemoval;
import dev.sheaf.workbook.xml.XmlElement;
import java.util.List;

/** Takes a sheet out of the workbook part. */
final class SheetRemover {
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
}
