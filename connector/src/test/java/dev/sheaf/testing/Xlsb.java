package dev.sheaf.testing;

import static dev.sheaf.testing.Biff.f64;
import static dev.sheaf.testing.Biff.i32;
import static dev.sheaf.testing.Biff.join;
import static dev.sheaf.testing.Biff.record;
import static dev.sheaf.testing.Biff.u16;
import static dev.sheaf.testing.Biff.u8;
import static dev.sheaf.testing.Biff.worksheet;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds an xlsb record by record, with neither POI nor any code of the reader. */
public final class Xlsb {
  private static final String TYPES = "application/vnd.ms-excel.";

  private final Map<String, byte[]> sheets = new LinkedHashMap<>();
  private final Map<String, Integer> states = new HashMap<>();
  private final Map<String, Integer> strings = new LinkedHashMap<>();
  private final List<String> formats = new ArrayList<>();
  private final Map<String, byte[]> otherParts = new LinkedHashMap<>();
  private byte[] afterSheets = new byte[0];
  private boolean date1904;

  /** A workbook of one sheet, {@code Sheet1}. */
  public static Xlsb of(Object[]... rows) {
    return new Xlsb().sheet("Sheet1", rows);
  }

  /** Adds a sheet of texts, numbers, booleans, {@link Xlsx.Formatted} numbers and nulls. */
  public Xlsb sheet(String name, Object[]... rows) {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    for (int row = 0; row < rows.length; row++) {
      data.writeBytes(rowHeader(row, false));
      for (int column = 0; column < rows[row].length; column++) {
        if (rows[row][column] != null) {
          data.writeBytes(cellOf(column, rows[row][column]));
        }
      }
    }
    return sheetPart(name, worksheet(data.toByteArray()));
  }

  /** Adds a sheet whose part is exactly these bytes. */
  public Xlsb sheetPart(String name, byte[] part) {
    sheets.put(name, part);
    return this;
  }

  /** 1 is hidden and 2 very hidden. */
  public Xlsb state(String name, int state) {
    states.put(name, state);
    return this;
  }

  public Xlsb date1904() {
    date1904 = true;
    return this;
  }

  /** Records of the workbook part that follow the list of sheets. */
  public Xlsb afterSheets(byte[]... records) {
    afterSheets = join(records);
    return this;
  }

  /** Adds or replaces a part. */
  public Xlsb part(String name, byte[] content) {
    otherParts.put(name, content);
    return this;
  }

  /** The style that has a number format. */
  public int style(String code) {
    if (!formats.contains(code)) {
      formats.add(code);
    }
    return formats.indexOf(code) + 1;
  }

  public int sharedString(String text) {
    return strings.computeIfAbsent(text, unused -> strings.size());
  }

  /** The zip's entries, which {@link Xlsx#zip} packs. */
  public Map<String, byte[]> parts() {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    StringBuilder types = new StringBuilder(override("styles", "styles"));
    types.append(override("sharedStrings", "sharedStrings"));
    StringBuilder links = new StringBuilder(Xlsx.link("styles", "styles", "styles.bin"));
    links.append(Xlsx.link("strings", "sharedStrings", "sharedStrings.bin"));
    ByteArrayOutputStream tabs = new ByteArrayOutputStream();
    int number = 0;
    for (Map.Entry<String, byte[]> sheet : sheets.entrySet()) {
      String part = "worksheets/sheet" + ++number;
      parts.put("xl/" + part + ".bin", sheet.getValue());
      types.append(override(part, "worksheet"));
      links.append(Xlsx.link("rId" + number, "worksheet", part + ".bin"));
      int state = states.getOrDefault(sheet.getKey(), 0);
      tabs.writeBytes(
          record(156, i32(state, number), string("rId" + number), string(sheet.getKey())));
    }
    parts.put("[Content_Types].xml", contentTypes(types.toString()));
    parts.put(
        "_rels/.rels",
        Xlsx.relationships(Xlsx.link("rId1", "officeDocument", "xl/workbook.bin")).getBytes(UTF_8));
    parts.put("xl/_rels/workbook.bin.rels", Xlsx.relationships(links.toString()).getBytes(UTF_8));
    parts.put(
        "xl/workbook.bin",
        join(
            record(131),
            record(153, i32(date1904 ? 1 : 0, 0), string("")),
            record(143),
            tabs.toByteArray(),
            record(144),
            afterSheets,
            record(132)));
    parts.put("xl/styles.bin", styles());
    parts.put(
        "xl/sharedStrings.bin",
        join(
            record(159, i32(strings.size(), strings.size())),
            join(
                strings.keySet().stream()
                    .map(text -> record(19, u8(0), string(text)))
                    .toArray(byte[][]::new)),
            record(160)));
    parts.putAll(otherParts);
    return parts;
  }

  public byte[] bytes() {
    return Xlsx.zip(parts());
  }

  /** A sheet's part, from the records of its rows and those that follow them. */
  public static byte[] worksheet(byte[] rows, byte[]... afterRows) {
    return join(record(129), record(145), rows, record(146), join(afterRows), record(130));
  }

  public static byte[] rowHeader(int row, boolean hidden) {
    return record(0, i32(row, 0), u16(300), u8(0, hidden ? 0x10 : 0, 0), i32(0));
  }

  public static byte[] cell(int id, int column, int style, byte[]... value) {
    return record(id, i32(column, style), join(value));
  }

  public static byte[] record(int id, byte[]... fields) {
    byte[] body = join(fields);
    return join(sevenBitsEach(id), sevenBitsEach(body.length), body);
  }

  public static byte[] string(String text) {
    return join(i32(text.length()), u16(text.chars().toArray()));
  }

  private static byte[] sevenBitsEach(int value) {
    return value < 0x80 ? u8(value) : join(u8(value | 0x80), sevenBitsEach(value >> 7));
  }

  private byte[] cellOf(int column, Object value) {
    if (value instanceof String text) {
      return cell(7, column, 0, i32(sharedString(text)));
    }
    if (value instanceof Boolean flag) {
      return cell(4, column, 0, u8(flag ? 1 : 0));
    }
    if (value instanceof Xlsx.Formatted number) {
      return cell(5, column, style(number.code()), f64(number.value()));
    }
    if (value instanceof Integer whole && whole << 2 >> 2 == whole) {
      return cell(2, column, 0, i32(whole << 2 | 2));
    }
    return cell(5, column, 0, f64(((Number) value).doubleValue()));
  }

  private byte[] styles() {
    ByteArrayOutputStream codes = new ByteArrayOutputStream();
    ByteArrayOutputStream styles = new ByteArrayOutputStream();
    styles.writeBytes(xf(0, 0));
    for (int i = 0; i < formats.size(); i++) {
      codes.writeBytes(record(44, u16(164 + i), string(formats.get(i))));
      styles.writeBytes(xf(0, 164 + i));
    }
    return join(
        record(278),
        record(615, i32(formats.size())),
        codes.toByteArray(),
        record(616),
        record(626, i32(1)),
        xf(0xFFFF, 0),
        record(627),
        record(617, i32(formats.size() + 1)),
        styles.toByteArray(),
        record(618),
        record(279));
  }

  private static byte[] xf(int parent, int format) {
    return record(47, u16(parent, format, 0, 0, 0, 0, 0x1010, 1));
  }

  private static String override(String part, String type) {
    return "<Override PartName='/xl/" + part + ".bin' ContentType='" + TYPES + type + "'/>";
  }

  private static byte[] contentTypes(String overrides) {
    return ("<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'><Default"
            + " Extension='rels'"
            + " ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
            + override("workbook", "sheet.binary.macroEnabled.main")
            + overrides
            + "</Types>")
        .getBytes(UTF_8);
  }

  private static byte[] fill(int pattern, int colorType, int index, int tint, int... rgb) {
    return record(
        45, i32(pattern), u8(colorType << 1 | 1, index), u16(tint), u8(rgb), u8(255), new byte[56]);
  }

  /** A sheet with a link, a comment on an empty cell and each kind of fill colour. */
  public static Xlsb withDetails() {
    byte[][] cells = new byte[5][];
    byte[][] styles = new byte[5][];
    Arrays.setAll(cells, i -> cell(5, i, i, f64(i)));
    Arrays.setAll(styles, i -> record(47, u16(0, 0, 0, i == 0 ? 0 : i + 1, 0, 0, 0x1010, 0x10)));
    return new Xlsb()
        .sheetPart(
            "S",
            worksheet(
                join(
                    rowHeader(0, false),
                    join(cells),
                    cell(5, 5, 0, f64(5)),
                    rowHeader(1, true),
                    cell(1, 1, 1)),
                record(494, i32(0, 0, 0, 1), string("web"), string("top"), string(""), string(""))))
        .part(
            "xl/styles.bin",
            join(
                record(278),
                record(603, i32(6)),
                fill(0, 1, 64, 0, 0, 0, 0),
                fill(17, 1, 64, 0, 0, 0, 0),
                fill(1, 2, 255, 0, 1, 2, 3),
                fill(1, 1, 13, 0, 255, 255, 0),
                fill(1, 3, 4, 0, 0x44, 0x72, 0xC4),
                fill(1, 3, 4, -8191, 0x2F, 0x55, 0x97),
                record(604),
                record(617, i32(5)),
                join(styles),
                record(618),
                record(279)))
        .part(
            "xl/theme.xml",
            "<theme xmlns='http://schemas.openxmlformats.org/drawingml/2006/main'><themeElements><clrScheme><accent1><srgbClr val='4472C4'/></accent1></clrScheme></themeElements></theme>"
                .getBytes(UTF_8))
        .part(
            "xl/_rels/workbook.bin.rels",
            Xlsx.relationships(
                    Xlsx.link("rId1", "worksheet", "worksheets/sheet1.bin")
                        + Xlsx.link("s", "styles", "styles.bin")
                        + Xlsx.link("t", "theme", "theme.xml"))
                .getBytes(UTF_8))
        .part(
            "xl/worksheets/_rels/sheet1.bin.rels",
            Xlsx.relationships(
                    Xlsx.link("web", "hyperlink", "https://example.com/")
                            .replace("/>", " TargetMode='External'/>")
                        + Xlsx.link("c", "comments", "../comments.bin"))
                .getBytes(UTF_8))
        .part(
            "xl/comments.bin",
            join(
                record(628),
                record(635, i32(0, 1, 1, 1, 1), new byte[16]),
                record(637, u8(0), string("see")),
                record(636),
                record(629)));
  }
}
