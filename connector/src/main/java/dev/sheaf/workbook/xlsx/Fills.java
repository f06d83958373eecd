package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.StoredNumbers;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.poi.Colors;
import dev.sheaf.workbook.xml.XmlReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The fill colour of each cell style. */
final class Fills {
  /** Cells count a theme's colours in this order, which is not that of the theme's part. */
  private static final List<String> THEME_ORDER =
      List.of(
          "lt1",
          "dk1",
          "lt2",
          "dk2",
          "accent1",
          "accent2",
          "accent3",
          "accent4",
          "accent5",
          "accent6",
          "hlink",
          "folHlink");

  private static final Pattern HEX = Pattern.compile("#?(?:\\p{XDigit}{2})?(\\p{XDigit}{6})");
  private static final int NONE = -1;

  private record Color(int rgb, int theme, int indexed, double tint) {}

  private static final Color NO_FILL = new Color(NONE, NONE, NONE, 0);
  private static final Color AUTOMATIC = new Color(NONE, NONE, Colors.SYSTEM_FOREGROUND, 0);

  private final Budget entries;
  private final Map<Integer, Integer> theme = new HashMap<>();
  private final List<Integer> palette = new ArrayList<>();
  private final List<Color> fills = new ArrayList<>();
  private final List<Integer> fillOfStyle = new ArrayList<>();
  private final Map<Integer, Optional<String>> spelt = new HashMap<>();

  Fills(OpcPackage parts, WorkbookPart book, ReadContext context) {
    entries = new Budget(context.limits().styles(), context.place());
    book.partOfType("styles").ifPresent(part -> parts.readXml(part, this::readStyles));
    if (fills.stream().anyMatch(color -> color.theme() != NONE)) {
      book.partOfType("theme")
          .ifPresent(
              part ->
                  parts.readXml(
                      part,
                      xml ->
                          xml.forEach(
                              "themeElements",
                              () -> xml.forEach("clrScheme", () -> readTheme(xml)))));
    }
  }

  /** RRGGBB, or null for no fill. */
  @Nullable String of(int style) {
    if (style >= fillOfStyle.size() || fillOfStyle.get(style) >= fills.size()) {
      return null;
    }
    return spelt
        .computeIfAbsent(fillOfStyle.get(style), fill -> spell(fills.get(fill)))
        .orElse(null);
  }

  private Optional<String> spell(Color color) {
    int rgb = theme.getOrDefault(color.theme(), color.rgb());
    if (rgb == NONE && color.indexed() != NONE) {
      rgb =
          color.indexed() < palette.size()
              ? palette.get(color.indexed())
              : Colors.indexed(color.indexed());
    }
    return rgb == NONE
        ? Optional.empty()
        : Optional.of(Colors.spell(Colors.tint(rgb, color.tint())));
  }

  private void readStyles(XmlReader xml) {
    while (xml.nextChild(1)) {
      switch (xml.name()) {
        case "fills" -> StylesPart.forEachEntry(xml, "fill", () -> keep(fills, readFill(xml)));
        case "cellXfs" ->
            StylesPart.forEachEntry(xml, "xf", () -> keep(fillOfStyle, xml.count("fillId", 0)));
        case "colors" ->
            xml.forEach(
                "indexedColors",
                () -> xml.forEach("rgbColor", () -> keep(palette, rgb(xml.attributeText("rgb")))));
        default -> {}
      }
    }
  }

  private <T> void keep(List<T> list, T entry) {
    entries.spend(1);
    list.add(entry);
  }

  /**
   * A pattern gives its foreground, which is all of a solid fill, and a gradient its first stop.
   */
  private static Color readFill(XmlReader xml) {
    if (!xml.nextChild(xml.depth())) {
      return NO_FILL;
    }
    if (xml.name().equals("gradientFill")) {
      return xml.nextChild(xml.depth(), "stop") && xml.nextChild(xml.depth(), "color")
          ? readColor(xml)
          : NO_FILL;
    }
    String pattern = xml.attributeText("patternType");
    if (pattern.isEmpty() || pattern.equals("none")) {
      return NO_FILL;
    }
    return xml.nextChild(xml.depth(), "fgColor") ? readColor(xml) : AUTOMATIC;
  }

  private static Color readColor(XmlReader xml) {
    if (xml.flag("auto")) {
      return AUTOMATIC;
    }
    Utf8 digits = Utf8.of(xml.attributeText("tint"));
    double tint =
        digits.isEmpty() ? 0 : StoredNumbers.parse(digits.bytes(), digits.start(), digits.length());
    return new Color(
        rgb(xml.attributeText("rgb")),
        xml.count("theme", NONE),
        xml.count("indexed", NONE),
        Math.abs(tint) <= 1 ? tint : 0);
  }

  private void readTheme(XmlReader xml) {
    int depth = xml.depth();
    while (xml.nextChild(depth)) {
      int index = THEME_ORDER.indexOf(xml.name());
      if (index >= 0 && xml.nextChild(depth + 1)) {
        theme.put(index, rgb(xml.attributeText(xml.name().equals("sysClr") ? "lastClr" : "val")));
      }
    }
  }

  private static int rgb(String text) {
    Matcher hex = HEX.matcher(text.strip());
    return hex.matches() ? Integer.parseInt(hex.group(1), 16) : NONE;
  }
}
