package dev.sheaf.workbook.details;

import static dev.sheaf.workbook.details.Colors.NONE;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.xml.XmlReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The fill colour of each cell style of an xlsx or xlsb. Its lists are added to in the file's
 * order.
 */
public final class Fills {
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

  /** A colour as a file states it, with {@link Colors#NONE} for each way that it does not use. */
  public record Color(int rgb, int theme, int indexed, double tint) {
    public static final Color NO_FILL = new Color(NONE, NONE, NONE, 0);
    public static final Color AUTOMATIC = new Color(NONE, NONE, Colors.SYSTEM_FOREGROUND, 0);
  }

  private final Budget entries;
  private final Map<Integer, Integer> theme = new HashMap<>();
  private final List<Integer> palette = new ArrayList<>();
  private final List<Color> fills = new ArrayList<>();
  private final List<Integer> fillOfStyle = new ArrayList<>();
  private final Map<Integer, Optional<String>> spelt = new HashMap<>();

  public Fills(ReadContext context) {
    entries = new Budget(context.limits().styles(), context.place());
  }

  public void addFill(Color color) {
    keep(fills, color);
  }

  public void addStyle(int fill) {
    keep(fillOfStyle, fill);
  }

  public void addToPalette(int rgb) {
    keep(palette, rgb);
  }

  private <T> void keep(List<T> list, T entry) {
    entries.spend(1);
    list.add(entry);
  }

  /** Reads the theme's part if one of the fills needs it. */
  public void addTheme(OpcPackage parts, Optional<String> part) {
    if (part.isPresent() && fills.stream().anyMatch(color -> color.theme() != NONE)) {
      parts.readXml(
          part.get(),
          xml ->
              xml.forEach("themeElements", () -> xml.forEach("clrScheme", () -> readTheme(xml))));
    }
  }

  private void readTheme(XmlReader xml) {
    int depth = xml.depth();
    while (xml.nextChild(depth)) {
      int index = THEME_ORDER.indexOf(xml.name());
      if (index >= 0 && xml.nextChild(depth + 1)) {
        theme.put(
            index,
            Colors.parse(xml.attributeText(xml.name().equals("sysClr") ? "lastClr" : "val")));
      }
    }
  }

  /** RRGGBB, or null for no fill. */
  public @Nullable String of(int style) {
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
}
