package dev.sheaf.workbook.xml2003;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.DefinedName;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.details.Colors;
import dev.sheaf.workbook.markup.NamedStyles;
import dev.sheaf.workbook.xml.XmlReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All but the cells. It takes a pass over the file, since a sheet's state follows its rows. */
final class Outline {
  private record Name(String name, int scope, String reference) {}

  private static final int WHOLE_WORKBOOK = -1;

  private final ReadContext context;
  private final XmlReader xml;
  private final Budget texts;
  private final NamedStyles formats;
  private final Map<String, Style> stylesById = new HashMap<>();
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Name> names = new ArrayList<>();
  private final Styles styles;
  private DateSystem dateSystem = DateSystem.FROM_1900;

  /** Takes XML that is positioned on its root. */
  Outline(XmlReader xml, ReadContext context) {
    this.xml = xml;
    this.context = context;
    texts = new Budget(context.limits().textBytes(), context.place());
    formats = new NamedStyles(context);
    while (xml.nextChild(1)) {
      switch (xml.name()) {
        case "ExcelWorkbook" -> xml.forEach("Date1904", () -> dateSystem = DateSystem.FROM_1904);
        case "Styles" -> xml.forEach("Style", this::readStyle);
        case "Names" -> readNames(WHOLE_WORKBOOK);
        case "Worksheet" -> readSheet();
        default -> {}
      }
    }
    styles = formats.build();
  }

  private void readStyle() {
    String id = texts.keep(Attributes.text(xml, "ID"));
    Style style = style(Attributes.text(xml, "Parent"), defaultStyle());
    int depth = xml.depth();
    while (xml.nextChild(depth)) {
      if (xml.name().equals("NumberFormat")) {
        style = new Style(formats.styleOf(Attributes.text(xml, "Format")), style.fill());
      } else if (xml.name().equals("Interior")) {
        style = new Style(style.number(), readFill());
      }
    }
    stylesById.put(id, style);
    context.limits().styles().check(stylesById.size(), context.place());
  }

  /** A solid fill has its colour where other patterns have their background. */
  private @Nullable String readFill() {
    int rgb =
        switch (Attributes.text(xml, "Pattern")) {
          case "", "None" -> Colors.NONE;
          case "Solid" -> Colors.parse(Attributes.text(xml, "Color"));
          // The automatic colour of a pattern is black.
          default -> Math.max(0, Colors.parse(Attributes.text(xml, "PatternColor")));
        };
    return rgb == Colors.NONE ? null : Colors.spell(rgb);
  }

  private void readNames(int scope) {
    xml.forEach(
        "NamedRange",
        () ->
            names.add(
                new Name(
                    texts.keep(Attributes.text(xml, "Name")),
                    scope,
                    texts.keep(Attributes.text(xml, "RefersTo")))));
  }

  private void readSheet() {
    int position = sheets.size();
    context.limits().sheets().check(position + 1L, context.place());
    String name = texts.keep(Attributes.text(xml, "Name"));
    Sheet.Visibility visibility = Sheet.Visibility.VISIBLE;
    while (xml.nextChild(2)) {
      if (xml.name().equals("Names")) {
        readNames(position);
      } else if (xml.name().equals("WorksheetOptions") && xml.nextChild(3, "Visible")) {
        visibility =
            switch (xml.text().toString().strip()) {
              case "SheetHidden" -> Sheet.Visibility.HIDDEN;
              case "SheetVeryHidden" -> Sheet.Visibility.VERY_HIDDEN;
              default -> Sheet.Visibility.VISIBLE;
            };
      }
    }
    sheets.add(
        new Sheet(position, name.isEmpty() ? "Sheet" + (position + 1) : name, visibility, true));
  }

  List<Sheet> sheets() {
    return Collections.unmodifiableList(sheets);
  }

  DateSystem dateSystem() {
    return dateSystem;
  }

  Styles styles() {
    return styles;
  }

  Style style(String id, Style fallback) {
    return id.isEmpty() ? fallback : stylesById.getOrDefault(id, fallback);
  }

  Style defaultStyle() {
    return style("Default", Style.PLAIN);
  }

  List<DefinedName> definedNames() {
    return names.stream()
        .map(
            name ->
                new DefinedName(
                    name.name(),
                    name.scope() == WHOLE_WORKBOOK ? null : sheets.get(name.scope()),
                    R1C1.area(name.reference(), sheets)))
        .toList();
  }
}
