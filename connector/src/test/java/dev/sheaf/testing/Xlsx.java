package dev.sheaf.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Builds an xlsx from XML that is written out here, so that tests control every byte and need no
 * POI.
 */
public final class Xlsx {
  public static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  public static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006";
  private static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\r\n";

  /** A number under a format code. */
  public record Formatted(double value, String code) {}

  /** A cell spelt by hand: the attributes after its address, and its content. */
  public record Raw(String attributes, String content) {}

  private final Map<String, byte[]> overrides = new LinkedHashMap<>();
  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final Map<String, String> states = new HashMap<>();
  private final Map<String, Integer> strings = new LinkedHashMap<>();
  private final List<String> formats = new ArrayList<>();
  private String properties = "";
  private String afterSheets = "";

  /** A workbook with one sheet, {@code Sheet1}. */
  public static Xlsx of(Object[]... rows) {
    return new Xlsx().sheet("Sheet1", rows);
  }

  /**
   * Cells may be null, strings, numbers, booleans, local dates and date-times, {@link Formatted} or
   * {@link Raw}.
   */
  public static Object[] row(Object... cells) {
    return cells;
  }

  public static Raw error(String text) {
    return new Raw("t=\"e\"", "<v>" + text + "</v>");
  }

  public Xlsx sheet(String name, Object[]... rows) {
    StringBuilder xml = new StringBuilder();
    for (int r = 0; r < rows.length; r++) {
      xml.append("<row r=\"").append(r + 1).append("\">");
      for (int c = 0; c < rows[r].length; c++) {
        if (rows[r][c] != null) {
          Raw cell = spell(rows[r][c]);
          xml.append(
              "<c r=\""
                  + letters(c)
                  + (r + 1)
                  + "\" "
                  + cell.attributes
                  + ">"
                  + cell.content
                  + "</c>");
        }
      }
      xml.append("</row>");
    }
    return sheetXml(name, "<sheetData>" + xml + "</sheetData>");
  }

  /** A sheet from the XML inside its {@code worksheet} element. */
  public Xlsx sheetXml(String name, String content) {
    sheets.put(name, content);
    return this;
  }

  /** Changes the XML of a sheet that was added before. */
  public Xlsx editSheet(String name, UnaryOperator<String> edit) {
    return sheetXml(name, edit.apply(sheets.get(name)));
  }

  /** Gives a sheet the state {@code hidden} or {@code veryHidden}. */
  public Xlsx state(String name, String state) {
    states.put(name, state);
    return this;
  }

  /** Sets the 1904 flag. Serials of dates are still written for 1900, so use {@link Formatted}. */
  public Xlsx date1904() {
    properties = "<workbookPr date1904=\"1\"/>";
    return this;
  }

  /** XML for the workbook part, after its list of sheets. */
  public Xlsx afterSheets(String xml) {
    afterSheets = xml;
    return this;
  }

  /**
   * Adds or replaces a part; null removes it. Sheets are {@code xl/worksheets/sheet1.xml} and on.
   */
  public Xlsx part(String name, byte[] content) {
    overrides.put(name, content);
    return this;
  }

  public Xlsx part(String name, String content) {
    return part(name, content.getBytes(UTF_8));
  }

  public Map<String, byte[]> parts() {
    Map<String, String> xml = new LinkedHashMap<>();
    StringBuilder tabs = new StringBuilder();
    StringBuilder links =
        new StringBuilder(
            link("styles", "styles", "styles.xml")
                + link("strings", "sharedStrings", "sharedStrings.xml"));
    StringBuilder types =
        new StringBuilder(
            type("workbook", "sheet.main")
                + type("styles", "styles")
                + type("sharedStrings", "sharedStrings"));
    int number = 0;
    for (Map.Entry<String, String> sheet : sheets.entrySet()) {
      String part = "worksheets/sheet" + ++number;
      tabs.append(
          "<sheet name=\""
              + escape(sheet.getKey())
              + "\" sheetId=\""
              + number
              + "\" state=\""
              + states.getOrDefault(sheet.getKey(), "visible")
              + "\" r:id=\"rId"
              + number
              + "\"/>");
      links.append(link("rId" + number, "worksheet", part + ".xml"));
      types.append(type(part, "worksheet"));
      xml.put("xl/" + part + ".xml", root("worksheet", sheet.getValue()));
    }
    xml.put(
        "[Content_Types].xml",
        "<Types xmlns=\""
            + PACKAGE
            + "/content-types\"><Default Extension=\"rels\""
            + " ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/><Default"
            + " Extension=\"xml\" ContentType=\"application/xml\"/>"
            + types
            + "</Types>");
    xml.put("_rels/.rels", relationships(link("rId1", "officeDocument", "xl/workbook.xml")));
    xml.put(
        "xl/workbook.xml",
        root("workbook", properties + "<sheets>" + tabs + "</sheets>" + afterSheets));
    xml.put("xl/_rels/workbook.xml.rels", relationships(links.toString()));
    xml.put("xl/styles.xml", root("styleSheet", styles()));
    xml.put(
        "xl/sharedStrings.xml",
        root(
            "sst",
            strings.keySet().stream()
                .map(text -> "<si><t xml:space=\"preserve\">" + escape(text) + "</t></si>")
                .collect(Collectors.joining())));
    Map<String, byte[]> parts = new LinkedHashMap<>();
    xml.forEach((name, content) -> parts.put(name, (DECLARATION + content).getBytes(UTF_8)));
    parts.putAll(overrides);
    parts.values().removeIf(Objects::isNull);
    return parts;
  }

  public byte[] bytes() {
    return zip(parts());
  }

  /** Writes the workbook, making any missing folders, and returns its path as Spark takes it. */
  public String save(Path file) {
    return save(file, bytes());
  }

  static String save(Path file, byte[] content) {
    try {
      Files.createDirectories(file.getParent());
      return Files.write(file, content).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] zip(Map<String, byte[]> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDateTime.of(2024, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(part.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static String relationships(String links) {
    return "<Relationships xmlns=\"" + PACKAGE + "/relationships\">" + links + "</Relationships>";
  }

  public static String link(String id, String type, String target) {
    return "<Relationship Id=\""
        + id
        + "\" Type=\""
        + RELATIONS
        + "/"
        + type
        + "\" Target=\""
        + target
        + "\"/>";
  }

  /** A part's root element, in the spreadsheet namespace. */
  public static String root(String name, String content) {
    return "<"
        + name
        + " xmlns=\""
        + MAIN
        + "\" xmlns:r=\""
        + RELATIONS
        + "\">"
        + content
        + "</"
        + name
        + ">";
  }

  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("\r", "&#13;");
  }

  private Raw spell(Object value) {
    if (value instanceof String text) {
      return new Raw(
          "t=\"s\"", "<v>" + strings.computeIfAbsent(text, unused -> strings.size()) + "</v>");
    } else if (value instanceof Boolean flag) {
      return new Raw("t=\"b\"", flag ? "<v>1</v>" : "<v>0</v>");
    } else if (value instanceof LocalDate date) {
      return spell(new Formatted(serial(date.atStartOfDay()), "yyyy-mm-dd"));
    } else if (value instanceof LocalDateTime moment) {
      return spell(new Formatted(serial(moment), "yyyy-mm-dd hh:mm:ss"));
    } else if (value instanceof Formatted number) {
      if (!formats.contains(number.code)) {
        formats.add(number.code);
      }
      return new Raw(
          "s=\"" + (formats.indexOf(number.code) + 1) + "\"", "<v>" + number.value + "</v>");
    }
    return value instanceof Raw raw ? raw : new Raw("", "<v>" + value + "</v>");
  }

  static double serial(LocalDateTime moment) {
    return (double) Duration.between(LocalDateTime.of(1899, 12, 30, 0, 0), moment).toMillis()
        / 86_400_000;
  }

  private String styles() {
    StringBuilder codes = new StringBuilder();
    StringBuilder styles = new StringBuilder("<xf numFmtId=\"0\"/>");
    for (int i = 0; i < formats.size(); i++) {
      codes.append(
          "<numFmt numFmtId=\"" + (164 + i) + "\" formatCode=\"" + escape(formats.get(i)) + "\"/>");
      styles.append("<xf numFmtId=\"" + (164 + i) + "\" applyNumberFormat=\"1\"/>");
    }
    return "<numFmts>"
        + codes
        + "</numFmts><fonts><font/></fonts><fills><fill/></fills><borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs>"
        + styles
        + "</cellXfs>";
  }

  private static String type(String part, String kind) {
    return "<Override PartName=\"/xl/"
        + part
        + ".xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml."
        + kind
        + "+xml\"/>";
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
