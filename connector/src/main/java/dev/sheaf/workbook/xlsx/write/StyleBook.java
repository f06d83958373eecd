package dev.sheaf.workbook.xlsx.write;

import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.write.StyleVariants;
import dev.sheaf.workbook.xlsx.XlsxText;
import dev.sheaf.workbook.xml.XmlElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The workbook's cell styles. New ones go after those that exist, unless an equal one is there. */
final class StyleBook implements StyleVariants {
  private static final List<String> ORDER =
      List.of(
          "numFmts",
          "fonts",
          "fills",
          "borders",
          "cellStyleXfs",
          "cellXfs",
          "cellStyles",
          "dxfs",
          "tableStyles",
          "colors",
          "extLst");
  private static final int FIRST_CUSTOM_FORMAT = 164;
  private static final int MOST_STYLES = 65_490;

  /** The built-in formats that look the same in every country. */
  private static final List<Integer> PORTABLE_FORMATS = List.of(0, 1, 2, 3, 4, 9, 10, 11, 46, 49);

  private final XmlElement root;
  private final Place place;
  private final Runnable onChange;
  private final Map<Integer, String> codes = new TreeMap<>();
  private final Map<Variant, Integer> variants = new HashMap<>();

  private record Variant(int base, String format, boolean isQuoted) {}

  StyleBook(XmlElement root, Place place, Runnable onChange) {
    this.root = root;
    this.place = place;
    this.onChange = onChange;
    PORTABLE_FORMATS.forEach(id -> codes.put(id, CellFormat.builtIn(id).code()));
    root.child("numFmts")
        .ifPresent(
            formats ->
                formats
                    .children("numFmt")
                    .forEach(
                        format ->
                            codes.put(
                                format.count("numFmtId", 0),
                                XlsxText.unescape(format.get("formatCode")))));
    addDefaults();
  }

  private void addDefaults() {
    ifEmpty(
        "fonts",
        fonts -> {
          XmlElement font = fonts.add("font");
          font.add("sz").set("val", 11);
          font.add("name").set("val", "Calibri");
          font.add("family").set("val", 2);
        });
    ifEmpty(
        "fills",
        fills ->
            Stream.of("none", "gray125")
                .forEach(type -> fills.add("fill").add("patternFill").set("patternType", type)));
    ifEmpty("borders", borders -> borders.add("border"));
    ifEmpty(
        "cellStyleXfs",
        styles -> {
          addPlain(styles);
          ifEmpty(
              "cellStyles",
              named ->
                  named.add("cellStyle").set("name", "Normal").set("xfId", 0).set("builtinId", 0));
        });
    ifEmpty("cellXfs", styles -> addPlain(styles).set("xfId", 0));
  }

  private static XmlElement addPlain(XmlElement styles) {
    return styles.add("xf").set("numFmtId", 0).set("fontId", 0).set("fillId", 0).set("borderId", 0);
  }

  private void ifEmpty(String name, Consumer<XmlElement> filler) {
    XmlElement list = root.ensure(name, ORDER);
    // Some readers do not count items that offer alternatives, and would miss those added after
    // them.
    list.children()
        .replaceAll(item -> item.child("Fallback").isPresent() ? item.unwrapped() : item);
    if (list.children().isEmpty()) {
      filler.accept(list);
      changed(list);
    }
  }

  @Override
  public CellFormat format(int style) {
    int id = item("cellXfs", style).count("numFmtId", 0);
    String code = codes.get(id);
    return code == null ? CellFormat.builtIn(id) : CellFormat.of(id, code);
  }

  /**
   * A style like the base, but for its number format and its mark for text that looks like a
   * formula.
   */
  @Override
  public int variant(int base, String format, boolean isQuoted) {
    return variants.computeIfAbsent(
        new Variant(base, format, isQuoted),
        key -> {
          XmlElement style = item("cellXfs", base).copy();
          if (!format(base).code().equals(format)) {
            int id = formatId(format);
            style.set("numFmtId", id).set("applyNumberFormat", 1);
          }
          if (isQuoted != style.flag("quotePrefix")) {
            style = isQuoted ? style.set("quotePrefix", 1) : style.unset("quotePrefix");
          }
          return style.sameAs(item("cellXfs", base)) && base < size("cellXfs")
              ? base
              : intern("cellXfs", style);
        });
  }

  /** The default style in bold on a light fill. Centred, it stands over text and numbers alike. */
  int header() {
    XmlElement font = item("fonts", item("cellXfs", 0).count("fontId", 0)).copy();
    font.remove("b");
    font.children().add(0, new XmlElement(font.prefix(), "b"));
    XmlElement border = new XmlElement(root.prefix(), "border");
    border.add("bottom").set("style", "thin").add("color").set("auto", 1);
    if (size("fills") < 2) {
      // Excel takes the second fill for its grey pattern, whatever the file says.
      XmlElement reserved = new XmlElement(root.prefix(), "fill");
      reserved.add("patternFill").set("patternType", "gray125");
      intern("fills", reserved);
    }
    XmlElement fill = new XmlElement(root.prefix(), "fill");
    fill.add("patternFill").set("patternType", "solid").add("fgColor").set("rgb", "FFDDE5F2");
    XmlElement style = item("cellXfs", 0).copy();
    style.remove("alignment");
    style
        .children()
        .add(0, new XmlElement(style.prefix(), "alignment").set("horizontal", "center"));
    return intern(
        "cellXfs",
        style
            .set("applyAlignment", 1)
            .set("fillId", intern("fills", fill))
            .set("applyFill", 1)
            .set("fontId", intern("fonts", font))
            .set("applyFont", 1)
            .set("borderId", intern("borders", border))
            .set("applyBorder", 1));
  }

  private int formatId(String code) {
    for (Map.Entry<Integer, String> known : codes.entrySet()) {
      if (known.getValue().equals(code)) {
        return known.getKey();
      }
    }
    // Conditional formats number their codes in the same series.
    Set<Integer> conditional =
        root.children("dxfs").stream()
            .flatMap(list -> list.children().stream())
            .flatMap(style -> style.children("numFmt").stream())
            .map(format -> format.count("numFmtId", 0))
            .collect(Collectors.toSet());
    int id = FIRST_CUSTOM_FORMAT;
    while (codes.containsKey(id) || conditional.contains(id)) {
      id++;
    }
    codes.put(id, code);
    intern(
        "numFmts",
        new XmlElement(root.prefix(), "numFmt")
            .set("numFmtId", id)
            .set("formatCode", XlsxText.escape(code)));
    return id;
  }

  private int size(String list) {
    return root.ensure(list, ORDER).children().size();
  }

  /** Excel takes the first item for one that the list lacks. */
  private XmlElement item(String list, int index) {
    return root.ensure(list, ORDER).children().get(index < size(list) ? index : 0).unwrapped();
  }

  private int intern(String name, XmlElement item) {
    XmlElement list = root.ensure(name, ORDER);
    List<XmlElement> items = list.children();
    for (int index = 0; index < items.size(); index++) {
      if (items.get(index).sameAs(item)) {
        return index;
      }
    }
    if (items.size() >= MOST_STYLES) {
      throw place.failure(
          "the workbook has the "
              + MOST_STYLES
              + " cell styles that Excel allows, and the rows need another. Remove unused styles,"
              + " or write to a new workbook.");
    }
    items.add(item);
    changed(list);
    return items.size() - 1;
  }

  private void changed(XmlElement list) {
    list.set("count", list.children().size());
    onChange.run();
  }
}
